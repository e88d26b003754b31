# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Procedure Protocol Reference
table: 10.41-1
section: "10.41"
attributes:
  - keyword: ReferencedDefinedProtocolSequence
    type: 1C
    required_if: fact(defined_protocol_followed)
    otherwise: allowed
    sentence: 5a5c9dabc72e
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: SourceAcquisitionProtocolElementNumber
        type: 3
        otherwise: allowed
        forbidden_if: present(SourceReconstructionProtocolElementNumber)
        sentence: 6413c6a46f54
      - keyword: SourceReconstructionProtocolElementNumber
        type: 3
        otherwise: allowed
        forbidden_if: present(SourceAcquisitionProtocolElementNumber)
        sentence: 432cca7bd5a8
  - keyword: ReferencedPerformedProtocolSequence
    type: 1C
    required_if: fact(performed_protocol_stored)
    sentence: c4838bd5ae73
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: SourceAcquisitionProtocolElementNumber
        type: 3
        otherwise: allowed
        forbidden_if: present(SourceReconstructionProtocolElementNumber)
        sentence: 6413c6a46f54
      - keyword: SourceReconstructionProtocolElementNumber
        type: 3
        otherwise: allowed
        forbidden_if: present(SourceAcquisitionProtocolElementNumber)
        sentence: 432cca7bd5a8
