"""`tsuyaku analyze`"""

from tsuyaku.device.commands.batch import AsJson, From, Record, Separately, Texts, each_input, texts_or_stdin


def analyze(
    texts: Texts = None, language: From = None, as_json: AsJson = False, separately: Separately = False
) -> None:
    """Show each turn's speech acts, scene, dependencies and mood."""
    from tsuyaku.device.parts import Parts
    from tsuyaku.dialogue.interpreting import Venue
    from tsuyaku.models.analysis import PastTurn
    from tsuyaku.models.mood import read_mood
    from tsuyaku.models.text.language import detect_language

    parts = Parts()
    venue = Venue(parts.settings.venue.scene, parts.settings.venue.staff_language)
    history: list[PastTurn] = []

    def work(text: str) -> Record:
        spoken = language or detect_language(text)
        analysis = parts.analyser.analyse(
            text, spoken, role=venue.role_of(spoken), history=history, venue_scene=venue.scene
        )
        history[:] = [] if separately else [*history[-2:], analysis.turn]
        return {
            "language": spoken,
            "acts": [
                {"text": unit.text, "act": unit.act, "fluent": unit.fluent, "negated": unit.negated}
                for unit in analysis.units
            ],
            "scene": analysis.scene,
            "chunks": [{"text": chunk.text, "head": chunk.head} for chunk in analysis.chunks],
            "mood": read_mood(text, spoken).mood,
        }

    each_input(texts_or_stdin(texts), "source", work, _show, as_json)


def _show(record: Record) -> str:
    acts = [f"  {unit['act']:<12}{unit['fluent']}" for unit in record["acts"]]
    chunks = " ".join(f"{at}:{chunk['text']}>{chunk['head']}" for at, chunk in enumerate(record["chunks"]))
    return "\n".join([f"{record['source']}  ({record['scene']}, {record['mood']})", *acts, f"  {chunks}"])
