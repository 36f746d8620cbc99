import pytest

from tekuk.building.export import Export
from tekuk.building.plan import Choices, Plan
from tekuk.building.tables import Tables
from tekuk.importing.answers import Answers
from tekuk.kit.text import Style
from tekuk.reading.tables import Book


@pytest.fixture
def read():
    return lambda content, **answers: Export(Tables(Book(content)), Answers(**answers))


@pytest.fixture
def planned(read):
    """An ordinary frame from a P-delta analysis, unless the choices say otherwise."""

    def plan(content, **choices):
        usual = {"building": {"analysis": "p_delta", "k": "1.5", "beta_d": "0.6"}, "common": {"frame": "ordinary"}}
        return Plan(read(content).columns, Choices(**usual | choices), Style())

    return plan
