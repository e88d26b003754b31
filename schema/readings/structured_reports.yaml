# yaml-language-server: $schema=../readings.schema.json
version: 1
readings:
  - sentence: 955c4bd31f23
    note: ContentSequence in document_relationship. Items nest without end, so a fact, which holds for all of them, could never be true.
    required_if: unknown
  - sentence: 5c8472c37fba
    note: ConceptNameCodeSequence in document_content. The root is the item that holds SOPClassUID.
    required_if: ValueType in ("TEXT", "NUM", "CODE", "DATETIME", "DATE", "TIME", "UIDREF", "TABLE", "PNAME") or (ValueType == "CONTAINER" and (present(item.SOPClassUID) or fact(container_has_heading))) or (ValueType in ("COMPOSITE", "IMAGE", "WAVEFORM", "SCOORD", "SCOORD3D", "TCOORD") and fact(purpose_in_concept_name))
    otherwise: absent(ValueType)
  - sentence: 66cd0c6a3694
    note: ReferencedContentItemIdentifier in document_relationship.
    required_if: absent(item.ValueType) and fact(target_by_reference)
    otherwise: unknown
  - sentence: 9e2fa189873c
    note: ObservationDateTime in document_relationship.
    required_if: fact(observed_at_other_time)
    otherwise: allowed
  - sentence: d52120f558cd
    note: RationalNumeratorValue in numeric_measurement and elsewhere.
    required_if: fact(rational_needs_precision)
    otherwise: allowed
  - sentence: e080fe54b8de
    note: FloatingPointValue in numeric_measurement and elsewhere.
    required_if: fact(number_needs_precision)
    otherwise: allowed
  - sentence: 2abee447e7b7
    note: ReferencedFrameNumber in image_reference and elsewhere. The SOP classes listed are the common ones that never have frames. PS3.16 TID 1410 row 7 demands both a frame and a segment.
    otherwise: has_code(parent.ConceptNameCodeSequence, "121214", "DCM")
    required_if: >-
      absent(item.ReferencedSegmentNumber) and item.ReferencedSOPClassUID not in
      ("1.2.840.10008.5.1.4.1.1.1", "1.2.840.10008.5.1.4.1.1.1.1", "1.2.840.10008.5.1.4.1.1.1.1.1",
      "1.2.840.10008.5.1.4.1.1.1.2", "1.2.840.10008.5.1.4.1.1.1.2.1", "1.2.840.10008.5.1.4.1.1.2",
      "1.2.840.10008.5.1.4.1.1.4", "1.2.840.10008.5.1.4.1.1.6.1", "1.2.840.10008.5.1.4.1.1.7",
      "1.2.840.10008.5.1.4.1.1.128", "1.2.840.10008.5.1.4.1.1.1.3", "1.2.840.10008.5.1.4.1.1.1.3.1",
      "1.2.840.10008.5.1.4.1.1.77.1.1", "1.2.840.10008.5.1.4.1.1.77.1.2",
      "1.2.840.10008.5.1.4.1.1.77.1.3", "1.2.840.10008.5.1.4.1.1.77.1.4") and
      fact(some_frames_referenced)
  - sentence: 1eade7cc1086
    note: ReferencedSegmentNumber in image_reference and elsewhere. PS3.16 TID 1410 row 7 demands both a frame and a segment.
    required_if: item.ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.66.4", "1.2.840.10008.5.1.4.1.1.66.5", "1.2.840.10008.5.1.4.1.1.66.7", "1.2.840.10008.5.1.4.1.1.66.8") and absent(item.ReferencedFrameNumber) and fact(some_segments_referenced)
    otherwise: absent(item.ReferencedSOPClassUID) or has_code(parent.ConceptNameCodeSequence, "121214", "DCM")
  - sentence: 029bf583a9b1
    note: ReferencedSegmentNumber in content_item and elsewhere.
    required_if: item.ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.66.4", "1.2.840.10008.5.1.4.1.1.66.5", "1.2.840.10008.5.1.4.1.1.66.7", "1.2.840.10008.5.1.4.1.1.66.8") and absent(item.ReferencedFrameNumber) and fact(some_segments_referenced)
    otherwise: absent(item.ReferencedSOPClassUID)
  - sentence: a90df1af7f09
    note: ReferencedSamplePositions in temporal_coordinates. One of the three must say when. Without a waveform, it is one of the other two that is missing. Every other Value of the channels is a multiplex group.
    required_if: absent(ReferencedTimeOffsets) and absent(ReferencedDateTime)
    forbidden_if: >-
      any(value_at(r.ReferencedWaveformChannels, i) != r.ReferencedWaveformChannels[1] for c in
      item.ContentSequence for r in c.ReferencedSOPSequence for i in
      positions(r.ReferencedWaveformChannels) if i % 2 == 1)
  - sentence: 466ec1916116
    note: ReferencedWaveformChannels in waveform_reference and elsewhere. The pattern takes in the storage classes that are no waveforms.
    required_if: >-
      not (has_value(item.ReferencedSOPClassUID) and matches(item.ReferencedSOPClassUID,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.([1-8]|[0-9]{2,3})(\..*)?")) and
      fact(some_channels_referenced)
  - sentence: 6ebd79aeffb9
    note: TableRowNumber in table_content_item.
    required_if: absent(item.TableColumnNumber) or fact(item_not_whole_column)
  - sentence: 675c1f89b5d1
    note: TableColumnNumber in table_content_item.
    required_if: absent(item.TableRowNumber) or fact(item_not_whole_row)
  - sentence: 5ef920da116a
    note: MeasurementUnitsCodeSequence in table_content_item.
    required_if: fact(cells_share_unit)
  - sentence: edcee8ef4f3c
    note: MeasurementUnitsCodeSequence in table_content_item.
    required_if: fact(cells_share_unit)
  - sentence: a39c705a7921
    note: MeasurementUnitsCodeSequence in table_content_item.
    required_if: (absent(item.SelectorAttributeVR) or item.SelectorAttributeVR in ("DS", "FD", "FL", "IS", "SL", "SS", "SV", "UL", "US", "UV")) and fact(cell_has_own_unit)
  - sentence: 1f8db87d6e00
    note: NumericValueQualifierCodeSequence in table_content_item.
    required_if: (absent(item.SelectorAttributeVR) or item.SelectorAttributeVR in ("DS", "FD", "FL", "IS", "SL", "SS", "SV", "UL", "US", "UV")) and fact(cell_number_missing)
  - sentence: d76ce52b7e4c
    note: RelativeURIReferenceWithinEncapsulatedDocument in encapsulated_document.
    required_if: fact(document_links_instance)
  - sentence: bd37fc319dc9
    note: RelativeURIReferenceWithinEncapsulatedDocument in encapsulated_document.
    required_if: fact(document_links_instance)
  - sentence: d2b5fb8b02c4
    note: HL7InstanceIdentifier in encapsulated_document.
    required_if: iod(encapsulated_cda)
  - sentence: b9e533811717
    note: IdenticalDocumentsSequence in key_object_document. The evidence lists what is referred to. If it is all in one study that is not the document's own, presence is not judged.
    required_if: >-
      any(x.StudyInstanceUID != top.CurrentRequestedProcedureEvidenceSequence[1].StudyInstanceUID
      for x in top.CurrentRequestedProcedureEvidenceSequence)
    otherwise: >-
      (not has_value(top.CurrentRequestedProcedureEvidenceSequence) or
      top.CurrentRequestedProcedureEvidenceSequence[1].StudyInstanceUID != top.StudyInstanceUID) and
      unknown
  - sentence: "853e33054034"
    note: NumericValueQualifierCodeSequence in numeric_measurement. Its description has it qualify a value that is there, too.
    required_if: empty(MeasuredValueSequence)
    otherwise: allowed
  - sentence: 444bbbe093fa
    note: document_relationship and document_content in document_relationship. An item without an identifier is there by value.
    required_if: absent(item.ReferencedContentItemIdentifier)
    forbidden_if: present(item.ReferencedContentItemIdentifier)
