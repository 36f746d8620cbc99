"""Limits on what is read from outside. Those on rows, bars, segments and points stand in each calculator's fields."""

CASE_FILE_BYTES = 60_000_000  # a project of a building's 200,000 load rows
CASES_IN_A_FILE = 2_000
MEMBERS_IN_FULL = 250  # in one report
MEMBERS_COMPARED = 5  # each has a colour of its own
NESTING = 12
TABLE_FILE_BYTES = 50_000_000
UNPACKED_WORKBOOK_BYTES = 300_000_000
TABLE_ROWS = 200_000
TABLE_COLUMNS = 100
BUILDING_COLUMNS = 2_000
BUILDING_GROUPS = 200
