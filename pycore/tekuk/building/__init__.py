"""A building's concrete columns: made from one ETABS or SAP2000 export, designed by group, and scheduled."""
