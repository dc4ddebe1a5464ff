"""`tsuyaku transcribe`"""

from pathlib import Path

from tsuyaku.device.commands.batch import AsJson, AudioFiles, From, Record, Separately, each_input


def transcribe(
    files: AudioFiles, language: From = None, as_json: AsJson = False, separately: Separately = False
) -> None:
    """Write down what is said in each file."""
    from tsuyaku.device.interpreter import Interpreter

    interpreter = Interpreter()

    def work(path: Path) -> Record:
        heard = interpreter.transcribe(path, language)
        if heard is None:
            return {"language": None, "text": "", "confidence": 0.0}
        return {"language": heard.language, "text": heard.text, "confidence": round(heard.confidence, 3)}

    each_input(
        files, "file", work, lambda record: f"{record['file']}: {record['text'] or '(no speech)'}", as_json
    )
