"""A venue's rows as phrases and terms, and the phrasebook as rows."""

from collections.abc import Iterable

from tsuyaku.dialogue.phrasebook.builtin import Contents, has_critical_slot, wordings
from tsuyaku.dialogue.phrasebook.exchange import Row
from tsuyaku.dialogue.phrasebook.phrase import SLOT, Phrase, Term, slot_type
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.quantities import KINDS, find_quantities
from tsuyaku.models.text.words import normalise

_CRITICAL_SCENES = ("allergies", "clinic", "money")


def scene_names(contents: Contents) -> dict[str, str]:
    """Each scene's id by its titles, which a venue's file may use instead."""
    return {title: scene for scene in contents.scenes for title in contents.titles[scene].values()}


def own_phrases(rows: Iterable[Row], contents: Contents) -> list[Phrase]:
    """Like the built-in phrases, they may have slots, and other wordings after " | "."""
    phrases, faults = [], []
    for number, row in enumerate(rows, 1):
        ja, en = wordings(row.ja), wordings(row.en)
        slots = {tuple(sorted(SLOT.findall(normalise(text)))) for text in (*ja, *en)}
        unknown = {
            slot for each in slots for slot in each if slot_type(slot) not in KINDS | contents.terms.keys()
        }
        if unknown:
            faults.append(f"line {row.line}: <{min(unknown)}> is not a type of slot")
        elif len(slots) > 1 or any(len(each) != len(set(each)) for each in slots):
            faults.append(f"line {row.line}: each wording must have the same slots, once each")
        else:
            priced = any(each.quantity.kind == "yen" for each in find_quantities(normalise(ja[0]), "ja"))
            critical = priced or has_critical_slot(en[0]) or row.scene in _CRITICAL_SCENES
            phrases.append(
                Phrase(f"venue.{number}", ja, en, row.scene or "basics", "venue", "venue", critical=critical)
            )
    if faults:
        raise TsuyakuError("; ".join(faults[:20]))
    return phrases


def glossary_terms(rows: Iterable[Row]) -> list[Term]:
    return [Term(wordings(row.ja), wordings(row.en)) for row in rows]


def glossary_pairs(rows: Iterable[Row]) -> list[tuple[str, str]]:
    """Every (ja, en) pair of wordings. A term's first ones come first, and are what a translation gives."""
    return [(ja, en) for term in glossary_terms(rows) for ja in term.ja for en in term.en]


def rows_of(phrases: Iterable[Phrase]) -> list[Row]:
    return [
        Row(" | ".join(each.ja), " | ".join(each.en), each.scene, line)
        for line, each in enumerate(phrases, 2)
    ]
