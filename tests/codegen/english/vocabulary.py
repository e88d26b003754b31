"""An invented vocabulary, so that no test needs a sentence of the standard."""

from iodc_codegen.english import Reader, Vocabulary
from iodc_codegen.english.sentences import fingerprint
from iodc_codegen.schema.model import Condition, DataElement, SopClass

ELEMENTS = [
    DataElement("00090001", "LampType", "Lamp Type", "CS", "1"),
    DataElement("00090002", "LampCount", "Lamp Count", "US", "1"),
    DataElement("00090003", "RoomKind", "Room Kind", "CS", "2-n"),
    DataElement("00090004", "LampSequence", "Lamp Sequence", "SQ", "1"),
    DataElement("00090005", "LampPointer", "Lamp Pointer", "AT", "1-n"),
    DataElement("00090006", "LampAngle", "Lamp Angle", "DS", "1"),
    DataElement("00090007", "ShadeName", "Shade Name", "LO", "1"),
    DataElement("00090008", "WickLength", "Wick Length", "DS", "1", retired=True),
    DataElement("00090009", "LampPowers", "Lamp Powers", "DS", "1-n"),
    DataElement("0009000A", "LampOutline", "Lamp Outline", "OF", "1"),
    DataElement("00080016", "SOPClassUID", "SOP Class UID", "UI", "1"),
    DataElement("FFFEE000", "Item", "Item", "", "1"),
]
VOCABULARY = Vocabulary(
    dictionary={each.keyword: each for each in ELEMENTS},
    modules={"lighting": "Lighting"},
    macros={"lamp_position": "Lamp Position", "lamp_color": "Lamp Color", "oil": "Oil"},
    iods={"lamp_image": "Lamp Image"},
    sop_classes=(SopClass("1.2.840.10008.9.1", "Lamp Image Storage", "lamp_image"),),
    sections={"C.99.1": "lighting"},
    facts={fingerprint("the room is dark", {}): "dark"},
)
READER = Reader(VOCABULARY)


def condition(*paragraphs: str) -> Condition:
    read = READER.row("ShadeName", "1C", paragraphs).condition
    assert read is not None
    return read
