# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Temporal Coordinates
table: C.18.7-1
section: C.18.7
attributes:
  - keyword: TemporalRangeType
    type: 1
    enumerated:
      - POINT
      - MULTIPOINT
      - SEGMENT
      - MULTISEGMENT
      - BEGIN
      - END
    paragraph: para_e218b636-1484-4178-aef7-27c3a85c0a30
  - keyword: ReferencedSamplePositions
    type: 1C
    required_if: absent(ReferencedTimeOffsets) and absent(ReferencedDateTime)
    forbidden_if: any(value_at(r.ReferencedWaveformChannels, i) != r.ReferencedWaveformChannels[1] for c in item.ContentSequence for r in c.ReferencedSOPSequence for i in positions(r.ReferencedWaveformChannels) if i % 2 == 1)
    sentence: a90df1af7f09
    origin: reading
    paragraph: para_0dea3a37-a62d-40b2-b8af-5886816551c8
  - keyword: ReferencedTimeOffsets
    type: 1C
    required_if: absent(ReferencedSamplePositions) and absent(ReferencedDateTime)
    sentence: 786b3576a55b
    paragraph: para_2b411dce-96cf-4f0b-9a13-902a7b1051fe
  - keyword: ReferencedDateTime
    type: 1C
    required_if: absent(ReferencedSamplePositions) and absent(ReferencedTimeOffsets)
    sentence: 7df26fe2db61
    paragraph: para_aad576e7-5d17-40f7-a4ea-fbf59fe3fe22
