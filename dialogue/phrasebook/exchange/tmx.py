"""Translation Memory eXchange (TMX 1.4)."""

import re
from collections.abc import Iterable
from importlib.metadata import version
from xml.etree import ElementTree
from xml.sax import SAXParseException
from xml.sax.handler import ContentHandler, feature_external_ges
from xml.sax.xmlreader import AttributesImpl, Locator

from defusedxml import DefusedXmlException
from defusedxml.expatreader import create_parser

from tsuyaku.dialogue.phrasebook.exchange.decoding import decode
from tsuyaku.dialogue.phrasebook.exchange.rows import Fault, Row, RowChecker, UnreadableError

_SCENE_PROPERTY = "x-scene"
_LANGUAGES = {"ja": "ja", "jp": "ja", "jpn": "ja", "en": "en", "eng": "en"}
_FORMATTING_CODES = {"bpt", "ept", "it", "ph", "ut"}  # They hold the source document's markup, not its words.
_MAX_DEPTH = 32


class _Units(ContentHandler):
    """Collects each <tu> as a row. SAX, unlike a tree, knows the line that it is on."""

    def __init__(self, checker: RowChecker, locator: Locator) -> None:
        super().__init__()
        self.results: list[Row | Fault] = []
        self._checker = checker
        self._position = locator
        self._open: list[str] = []
        self._texts: dict[str, list[str]] = {}
        self._target: list[str] = []
        self._language = ""
        self._line = 0

    def startElement(self, name: str, attrs: AttributesImpl) -> None:
        name = name.rpartition(":")[2]
        if (not self._open and name != "tmx") or len(self._open) > _MAX_DEPTH:
            raise UnreadableError("this XML is not TMX")
        self._open.append(name)
        if name == "tu":
            self._texts, self._line = {}, self._position.getLineNumber() or 0
        elif name == "tuv":
            tag = attrs.get("xml:lang") or attrs.get("lang") or ""
            self._language = _LANGUAGES.get(re.split("[-_]", tag.strip().lower())[0], "")
        elif name == "seg":
            self._start_text(self._language)
        elif name == "prop":
            self._start_text("scene" if attrs.get("type", "").lower() in (_SCENE_PROPERTY, "scene") else "")

    def _start_text(self, column: str) -> None:
        """Of two variants of one language, such as en-US and en-GB, the first is kept."""
        self._target = []
        self._texts.setdefault(column, self._target)

    def characters(self, content: str) -> None:
        if ("seg" in self._open or "prop" in self._open) and _FORMATTING_CODES.isdisjoint(self._open):
            self._target.append(content)

    def skippedEntity(self, name: str) -> None:
        """Under a DTD that is not read, the parser would drop &yen; without a word."""
        self.results.append(Fault(self._position.getLineNumber() or 0, f"the entity &{name}; is not defined"))

    def endElement(self, name: str) -> None:
        if self._open.pop() == "tu":
            ja, en, scene = ("".join(self._texts.get(column, [])) for column in ("ja", "en", "scene"))
            self.results.append(self._checker.check(ja, en, scene, self._line))


def read_tmx(data: bytes, checker: RowChecker) -> list[Row | Fault]:
    # The bytes say more than the declaration: editors change the encoding and leave the declaration alone.
    text = re.sub(r"\A(\s*)<\?xml[^>]*\?>", r"\1", decode(data))
    # Most TMX names tmx14.dtd. That is allowed, and never fetched.
    parser = create_parser(forbid_external=False)
    parser.setFeature(feature_external_ges, False)
    units = _Units(checker, parser)
    parser.setContentHandler(units)
    try:
        parser.feed(text)
        parser.close()
    except DefusedXmlException:
        raise UnreadableError("the file declares XML entities, which are not accepted") from None
    except SAXParseException as error:
        raise UnreadableError(f"line {error.getLineNumber()}: broken XML ({error.getMessage()})") from None
    return units.results


def write_tmx(rows: Iterable[Row]) -> bytes:
    root = ElementTree.Element("tmx", version="1.4")
    header = {
        "creationtool": "tsuyaku",
        "creationtoolversion": version("tsuyaku"),
        "segtype": "sentence",
        "o-tmf": "tsuyaku",
        "adminlang": "en",
        "srclang": "*all*",
        "datatype": "plaintext",
    }
    ElementTree.SubElement(root, "header", header)
    body = ElementTree.SubElement(root, "body")
    for row in rows:
        unit = ElementTree.SubElement(body, "tu")
        if row.scene:
            ElementTree.SubElement(unit, "prop", type=_SCENE_PROPERTY).text = row.scene
        for language, text in (("ja", row.ja), ("en", row.en)):
            variant = ElementTree.SubElement(unit, "tuv", {"xml:lang": language})
            ElementTree.SubElement(variant, "seg").text = text
    ElementTree.indent(root)
    document: bytes = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return document + b"\n"
