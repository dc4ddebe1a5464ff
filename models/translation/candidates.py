"""Choosing among the beam's outputs for one clause, by the checks and by the other direction's network."""

import re
from dataclasses import dataclass, replace

from rapidfuzz import fuzz

from tsuyaku.models.inference import Floats
from tsuyaku.models.translation.checks import asks, changes_negation, faults
from tsuyaku.models.translation.confidence import Evidence
from tsuyaku.models.translation.coverage import Content, content_words, unexplained, weight
from tsuyaku.models.translation.engine import Engine, Proposal, Style
from tsuyaku.models.translation.lexicon import Lexicon
from tsuyaku.models.translation.nouns import with_nouns_settled
from tsuyaku.models.translation.placeholders import PLACEHOLDER, Masked
from tsuyaku.models.translation.politeness import is_polite, make_polite

BEAM = 6

# What ranks the candidates, in nats a piece. Chosen on the calibration set.
_BACKWARD_SHARE = 0.8
_COST_OF_A_WORD = 0.15
_COST_OF_A_FAULT = 0.5
# A piece that the other direction never writes, such as a rare kanji, would otherwise outweigh all the rest.
_MOST_SURPRISE = 12.0
_RELIABLE = 0.8
_WORTH_A_SECOND_TRY = 0.6
_RARE = 8


@dataclass(frozen=True, slots=True)
class Candidate:
    """`faults` are failed checks. The source's `lost` words and the output's `added` have no counterpart."""

    source: Masked
    output: Masked
    evidence: Evidence
    faults: tuple[str, ...]
    lost: tuple[Content, ...]
    added: tuple[Content, ...]

    @property
    def loose_words(self) -> tuple[str, ...]:
        """Those worth naming: the ones that good translations seldom leave without a counterpart."""
        loose = (*self.lost, *self.added)
        return tuple(word.surface for word in loose if word.reliability >= _RELIABLE or not word.seen)

    @property
    def cost(self) -> float:
        evidence = self.evidence
        surprise = evidence.forward_surprise + _BACKWARD_SHARE * evidence.backward_surprise
        words = evidence.lost_words + evidence.added_words
        return surprise + _COST_OF_A_WORD * words + _COST_OF_A_FAULT * len(self.faults)


class Chooser:
    """One direction of translation, which needs both directions' networks."""

    def __init__(self, forward: Engine, backward: Engine, lexicon: Lexicon) -> None:
        self._forward, self._backward, self._lexicon = forward, backward, lexicon

    def best(self, source: Masked, style: Style) -> Candidate:
        """If the best output loses a noun, the clause is tried again with the dictionary's word for it."""
        first = self._best_of_beam(source, style)
        lost = {word.surface for word in first.lost if word.reliability >= _WORTH_A_SECOND_TRY}
        settled = with_nouns_settled(source, lost, self._lexicon) if lost else source
        if settled == source:
            return first
        return min(first, self._best_of_beam(settled, style), key=lambda candidate: candidate.cost)

    def _best_of_beam(self, source: Masked, style: Style) -> Candidate:
        proposals = [_styled(each, style) for each in self._forward.propose(source, style, BEAM)]
        if style == "polite":
            proposals = [each for each in proposals if is_polite(each.masked.text)] or proposals
        own_style = style if style == "phrase" or is_polite(source.text) else "plain"
        explained = self._backward.explain(
            [each.masked for each in proposals], _punctuated(source, style), own_style
        )
        said = content_words(source.text, source.language, self._lexicon)
        judged = [self._judge(source, said, *both) for both in zip(proposals, explained, strict=True)]
        return min(judged, key=lambda candidate: candidate.cost)

    def translate_back(self, output: Masked) -> Masked:
        """Not reranked against the source, which would only hide what the listener will understand."""
        return _styled(self._backward.propose(output, "polite", 2)[0], "polite").masked

    def _judge(self, source: Masked, said: list[Content], proposal: Proposal, backward: Floats) -> Candidate:
        output = proposal.masked
        written = content_words(output.text, output.language, self._lexicon)
        lost, added = unexplained(said, written), unexplained(written, said)
        forward = proposal.log_probabilities
        surprises = (-backward).clip(max=_MOST_SURPRISE)
        evidence = Evidence(
            forward_surprise=-sum(forward) / len(forward),
            forward_peak=-min(forward),
            backward_surprise=float(surprises.mean()),
            backward_peak=float(surprises.max()),
            lost_words=weight(lost),
            added_words=weight(added),
            rare_words=sum(word.seen < _RARE for word in said),
            guessed_terms=sum(
                source.terms[int(number)].guessed for number in PLACEHOLDER.findall(source.text)
            ),
            length=len(said),
        )
        found = faults(source, output) + (() if proposal.whole else ("incomplete",))
        return Candidate(source, output, evidence, found, tuple(lost), tuple(added))


def with_round_trip(candidate: Candidate, back: Masked) -> Candidate:
    """The candidate, judged also by how its back-translation differs from the source."""
    source = candidate.source
    change = 1 - fuzz.ratio(source.text.lower(), back.text.lower()) / 100
    found = candidate.faults
    if "negation" not in found and changes_negation(source, back):
        found += ("negation",)
    return replace(candidate, evidence=replace(candidate.evidence, round_trip_change=change), faults=found)


def _punctuated(source: Masked, style: Style) -> Masked:
    """The source as a network would write it, so that a recogniser's missing stop counts against nothing."""
    text = source.text
    if style == "phrase" or not (text[-1:].isalnum() or text.endswith(">")):
        return source
    if source.language == "ja":
        return replace(source, text=text + "。")
    text = re.sub(r"^\w|\bi\b", lambda letter: letter[0].upper(), text)
    return replace(source, text=text + ("." if asks(source) is False else "?"))


def _styled(proposal: Proposal, style: Style) -> Proposal:
    if style != "polite" or proposal.masked.language != "ja":
        return proposal
    return replace(proposal, masked=replace(proposal.masked, text=make_polite(proposal.masked.text)))
