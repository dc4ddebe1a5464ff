"""The dialogue corpora in one shape: turns of sentences, with acts and scenes where they can be had."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

from training.analysis.act_labels import AMI_ACTS, ASDC_ACTS, agreeing_act, label_act
from training.analysis.corpora import is_held_out, read_records, split_sentences, strip_punctuation
from tsuyaku.models.analysis.acts import Act, Context, Role
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.words import normalise

# The phrasebook's scene for each domain of JMultiWOZ and SGD.
SCENE_OF_DOMAIN = {
    "hotel": "hotel",
    "restaurant": "restaurant",
    "shopping": "shopping",
    "taxi": "taxi",
    "attraction": "sightseeing",
    "weather": "small-talk",
    "Hotels": "hotel",
    "Restaurants": "restaurant",
    "Flights": "airport",
    "Buses": "bus",
    "Trains": "train",
    "RideSharing": "taxi",
    "RentalCars": "taxi",
    "Travel": "sightseeing",
    "Events": "sightseeing",
    "Weather": "small-talk",
}


@dataclass(frozen=True, slots=True)
class Sentence:
    text: str
    act: Act
    corpus_tag: str | None = None


@dataclass(frozen=True, slots=True)
class Turn:
    role: Role
    sentences: tuple[Sentence, ...]
    scene: str | None = None

    @property
    def text(self) -> str:
        return " ".join(sentence.text for sentence in self.sentences)


Dialogue = list[Turn]


def read_asdc(data: Path, split: str) -> Iterator[Dialogue]:
    for record in _records(data / "text/asdc", split):
        dialogue: Dialogue = []
        for speaker, segments in groupby(record["segments"], key=lambda segment: segment["spk"]):
            sentences = []
            for segment in segments:
                text, tag = normalise(segment["text"]), segment["act"]
                act = label_act(text, "ja", _last_act(dialogue))
                # The agent's closing summary is a typed list, which nobody would say.
                if strip_punctuation(text, "ja") and not text.startswith("・"):
                    sentences.append(Sentence(text, agreeing_act(act, ASDC_ACTS[tag]) if tag else act, tag))
            if sentences:
                dialogue.append(Turn("visitor" if speaker == "user" else "staff", tuple(sentences), "hotel"))
        yield dialogue


def read_asdc_queries(data: Path) -> Iterator[Dialogue]:
    for record in read_records(data / "text/asdc/queries_train.jsonl.gz"):
        dialogue: Dialogue = []
        for speaker, lines in groupby(record["turns"], key=lambda line: line[0]):
            role: Role = "visitor" if speaker == "user" else "staff"
            _append(dialogue, role, [text for _, text in lines], "ja", "hotel")
        yield dialogue


def read_jmultiwoz(data: Path, split: str) -> Iterator[Dialogue]:
    """A turn's scene is that of the latest search or booking. Turns before the first have none."""
    for record in _records(data / "text/jmultiwoz", split):
        dialogue: Dialogue = []
        scene = None
        for turn in record["turns"]:
            if turn.get("calls"):
                scene = SCENE_OF_DOMAIN[turn["calls"][-1]["name"].split("_")[1]]
            _append(dialogue, "visitor" if turn["spk"] == "user" else "staff", [turn["text"]], "ja", scene)
        yield dialogue


def read_sgd(data: Path, split: str) -> Iterator[Dialogue]:
    """A turn that closes one service and opens another has the scene of the one it opens."""
    for record in _records(data / "text/sgd", split):
        dialogue: Dialogue = []
        for turn in record["turns"]:
            scenes = [SCENE_OF_DOMAIN[frame["service"].split("_")[0]] for frame in turn["frames"]]
            opened = [scene for scene in scenes if not dialogue or scene != dialogue[-1].scene]
            _append(
                dialogue,
                "visitor" if turn["spk"] == "U" else "staff",
                [turn["text"]],
                "en",
                (opened or scenes)[0],
            )
        yield dialogue


def read_ami(data: Path, split: str) -> Iterator[Dialogue]:
    """Meetings have no staff, so everybody is a visitor."""
    for record in _records(data / "text/ami", split):
        dialogue: Dialogue = []
        tagged = [s for s in record["segments"] if s["act"] and strip_punctuation(s["text"], "en")]
        for _, segments in groupby(tagged, key=lambda segment: segment["spk"]):
            sentences = []
            for segment in segments:
                text, tag = normalise(segment["text"]), segment["act"]
                act = agreeing_act(label_act(text, "en", _last_act(dialogue)), AMI_ACTS[tag])
                sentences.append(Sentence(text, act, tag))
            dialogue.append(Turn("visitor", tuple(sentences)))
        yield dialogue


def in_context(dialogues: Iterable[Dialogue]) -> Iterator[tuple[Turn, Context]]:
    """Every turn, with the labelled act before it."""
    for dialogue in dialogues:
        previous = None
        for turn in dialogue:
            yield turn, Context(turn.role, previous)
            previous = turn.sentences[-1].act


def _records(folder: Path, split: str) -> Iterator[dict]:
    """The records of "dev", of "held-out" (a twentieth of the training file) or of "train" (the rest)."""
    if split == "dev":
        return read_records(folder / "dev.jsonl.gz")
    records = read_records(folder / "train.jsonl.gz")
    return (record for record in records if is_held_out(f"dialogue {record['id']}") == (split == "held-out"))


def _append(
    dialogue: Dialogue, role: Role, texts: Iterable[str], language: Language, scene: str | None
) -> None:
    parts = [part for text in texts for part in split_sentences(normalise(text), language)]
    if parts:
        sentences = (Sentence(part, label_act(part, language, _last_act(dialogue))) for part in parts)
        dialogue.append(Turn(role, tuple(sentences), scene))


def _last_act(dialogue: Dialogue) -> Act | None:
    return dialogue[-1].sentences[-1].act if dialogue else None
