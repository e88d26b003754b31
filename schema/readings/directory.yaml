# The keys of directory records (PS3.3 F.5). What hangs on the referenced file is in
# rules/instances/directory.yaml; here its SOP Class decides what it can.
version: 1
readings:
  - sentence: 34aa4b04a68d
    note: SpecificCharacterSet in the keys of each record. The check of values finds text that needs one.
    required_if: unknown
  - sentence: d02bdc77c87f
    note: ReferencedSeriesSequence in presentation_keys. Other classes may have it as a further key.
    required_if: >-
      item.ReferencedSOPClassUIDInFile in ("1.2.840.10008.5.1.4.1.1.11.1",
      "1.2.840.10008.5.1.4.1.1.11.2", "1.2.840.10008.5.1.4.1.1.11.3",
      "1.2.840.10008.5.1.4.1.1.11.5", "1.2.840.10008.5.1.4.1.1.11.12")
    otherwise: unknown
  - sentence: 9cb93bdeaad6
    note: BlendingSequence in presentation_keys.
    required_if: item.ReferencedSOPClassUIDInFile == "1.2.840.10008.5.1.4.1.1.11.4"
    otherwise: unknown
  - sentence: 68ac0586990d
    note: ContentSequence in sr_document_keys and key_object_doc_keys.
    required_if: unknown
  - sentence: cbe6dc4d24b7
    note: ReferencedImageEvidenceSequence in spectroscopy_keys.
    required_if: unknown
  - sentence: 399587efde5a
    note: HL7InstanceIdentifier in encap_doc_keys.
    required_if: item.ReferencedSOPClassUIDInFile == "1.2.840.10008.5.1.4.1.1.104.2"
    otherwise: unknown
  - sentence: 7b75d3393c2e
    note: ImplantSize in implant_keys.
    required_if: unknown
  - sentence: 235e43886f3e
    note: UserContentLabel in radiotherapy_keys. The text means present in the instance.
    required_if: >-
      item.ReferencedSOPClassUIDInFile in ("1.2.840.10008.5.1.4.1.1.481.12",
      "1.2.840.10008.5.1.4.1.1.481.13", "1.2.840.10008.5.1.4.1.1.481.14",
      "1.2.840.10008.5.1.4.1.1.481.15")
    otherwise: unknown
  - sentence: e9615db43e35
    note: UserContentLongLabel in radiotherapy_keys. The text means present in the instance.
    required_if: >-
      item.ReferencedSOPClassUIDInFile in ("1.2.840.10008.5.1.4.1.1.481.10",
      "1.2.840.10008.5.1.4.1.1.481.11", "1.2.840.10008.5.1.4.1.1.481.16",
      "1.2.840.10008.5.1.4.1.1.481.17", "1.2.840.10008.5.1.4.1.1.481.18",
      "1.2.840.10008.5.1.4.1.1.481.19", "1.2.840.10008.5.1.4.1.1.481.20")
    otherwise: unknown
