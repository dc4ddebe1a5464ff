"""The data files, which anyone may edit."""

from collections import defaultdict

from tsuyaku.dialogue.phrasebook.builtin import load_builtin
from tsuyaku.dialogue.phrasebook.phrase import ACTIONS, SLOT, slot_type
from tsuyaku.models.analysis import SCENES
from tsuyaku.models.text.language import JAPANESE_LETTER, LANGUAGES
from tsuyaku.models.text.quantities import KINDS

CONTENTS = load_builtin()
IDS = {phrase.id for phrase in CONTENTS.phrases}


def test_there_are_two_thousand_distinct_templates_for_both_sides_of_every_scene():
    assert len(IDS) == len(CONTENTS.phrases)
    assert len({phrase.ja[0] for phrase in CONTENTS.phrases}) >= 2000
    assert len({phrase.en[0] for phrase in CONTENTS.phrases}) >= 2000
    assert {(phrase.scene, phrase.by) for phrase in CONTENTS.phrases if phrase.by} == {
        (scene, role) for scene in SCENES for role in ("visitor", "staff")
    }


def test_every_phrase_is_well_formed():
    for phrase in CONTENTS.phrases:
        assert phrase.action in ACTIONS, phrase
        assert set(phrase.answers) <= IDS, phrase
        assert {slot_type(slot) for slot in phrase.slots} <= KINDS | CONTENTS.terms.keys(), phrase
        assert {tuple(sorted(SLOT.findall(text))) for text in phrase.ja + phrase.en} == {
            tuple(sorted(set(phrase.slots)))
        }, phrase
        assert not JAPANESE_LETTER.search("".join(phrase.en)), phrase


def test_no_wording_belongs_to_two_phrases():
    owners = defaultdict(set)
    for phrase in CONTENTS.phrases:
        for language in LANGUAGES:
            for wording in phrase.wordings(language):
                owners[wording.lower().rstrip(".。")].add(phrase.id)
    assert {wording: names for wording, names in owners.items() if len(names) > 1} == {}
