# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Procedure Protocol Reference
table: 10.41-1
section: "10.41"
attributes:
  - keyword: ReferencedDefinedProtocolSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 37f3e5f25dd3
    attributes:
      - include: sop_instance_reference
      - keyword: SourceAcquisitionProtocolElementNumber
        type: 3
      - keyword: SourceReconstructionProtocolElementNumber
        type: 3
  - keyword: ReferencedPerformedProtocolSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 29c218c3ccd6
    attributes:
      - include: sop_instance_reference
      - keyword: SourceAcquisitionProtocolElementNumber
        type: 3
      - keyword: SourceReconstructionProtocolElementNumber
        type: 3
