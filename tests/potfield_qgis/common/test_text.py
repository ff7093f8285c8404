from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from potfield.core import PotfieldError
from potfield.core.text import set_translator
from potfield.potfield_qgis.common import to_date, to_text
from potfield.potfield_qgis.common.dates import written_date
from potfield.potfield_qgis.i18n import translation

WORDS = st.lists(
    st.sampled_from(["São", "µm/s²", "°", "Eötvös", "±", "€", "año", "1.5"]), max_size=5
)


@given(WORDS, st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252"]))
def test_what_excel_and_notepad_save_is_read_as_it_was_typed(words, encoding):
    text = ",".join(words) + "\n1,2\n"
    assert to_text(text.encode(encoding)) == text


@given(st.dates(date(1950, 1, 1), date(2049, 12, 31)), st.sampled_from(["dmy", "mdy", "ymd"]))
def test_a_date_is_read_in_the_order_that_it_was_written(day, order):
    for parts in ("%d", "%m", "%Y"), ("%d", "%m", "%y"), ("%d", "%b", "%y"), ("%d", "%B", "%Y"):
        form = "/".join(parts["dmy".index(letter)] for letter in order)
        assert written_date(day.strftime(form), order) == day


@pytest.mark.parametrize(
    "text", ["26 de março de 2019", "26-marzo-19", "Tue, 26 Mar 2019", "26th March 2019", "26Mar19"]
)
def test_a_month_may_be_named(text):
    assert written_date(text, "dmy") == date(2019, 3, 26)


@pytest.mark.parametrize("text", ["26/03/2019", "02/30/2019", "March 2019", "3/26", "L3 26 2019"])
def test_no_other_order_and_no_missing_part_is_made_up(text):
    assert written_date(text, "mdy") is None


def test_a_typed_date_starts_with_its_year():
    assert [to_date(text) for text in ("1995", "1995/7/1", "1995-07-01T10:00")] == [
        date(1995, 7, 1)
    ] * 3
    for text in ("01/07/1995", "1995-30-06", "1995 x"):
        with pytest.raises(PotfieldError, match="1995-06-30"):
            to_date(text)


def test_a_message_is_translated_and_the_users_text_in_it_is_left_alone():
    set_translator(translation.read(translation.FOLDER / translation.FILES["pt"]))
    try:
        name = "{file}\udce3.csv"  # the last letter is a byte of another encoding
        message = str(PotfieldError("{file} is empty; copy or export it again.", file=name))
        assert message.startswith(f"{name} está vazio")
        assert str(PotfieldError(message)) == message
    finally:
        set_translator(None)
