# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Performed Storage
table: C.34.14-1
section: C.34.14
attributes:
  - keyword: StorageProtocolElementSequence
    type: 1
    attributes:
      - include: protocol_element_identification
      - keyword: SourceAcquisitionProtocolElementNumber
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: b8a1f7fe0002
      - keyword: SourceReconstructionProtocolElementNumber
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d8e06d00420a
      - keyword: SourceAcquisitionBeamNumber
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: b6910bd0ac38
      - keyword: ReferencedSOPClassUID
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 1502327742a8
        value_sets:
          - enumerated:
              - 1.2.840.10008.5.1.4.1.1.200.2
              - 1.2.840.10008.5.1.4.1.1.200.8
            origin: grammar
      - keyword: ReferencedSOPInstanceUID
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2c1bbf83b44e
      - keyword: OutputInformationSequence
        type: 1
        attributes:
          - include: storage
