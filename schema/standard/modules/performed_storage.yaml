# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Performed Storage
table: C.34.14-1
section: C.34.14
attributes:
  - keyword: StorageProtocolElementSequence
    type: 1
    items: 1-n
    attributes:
      - include: protocol_element_identification
      - keyword: SourceAcquisitionProtocolElementNumber
        type: 1C
        required_if: absent(SourceReconstructionProtocolElementNumber)
        sentence: 292e6ca0d673
      - keyword: SourceReconstructionProtocolElementNumber
        type: 1C
        required_if: absent(SourceAcquisitionProtocolElementNumber)
        sentence: 5d08889e3394
      - keyword: SourceAcquisitionBeamNumber
        type: 1C
        required_if: missing
        otherwise: unknown
        sentence: 2f9370eb2457
        gap: true
      - keyword: ReferencedSOPClassUID
        type: 1C
        required_if: fact(element_in_other_instance)
        sentence: 128663ab04a2
        enumerated:
          - 1.2.840.10008.5.1.4.1.1.200.2
          - 1.2.840.10008.5.1.4.1.1.200.8
      - keyword: ReferencedSOPInstanceUID
        type: 1C
        required_if: fact(element_in_other_instance)
        sentence: 128663ab04a2
      - keyword: OutputInformationSequence
        type: 1
        items: 1-n
        attributes:
          - include: storage
