# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_4803028f-78bf-4a4d-9d41-56d915b2578b
    attributes:
      - include: sop_instance_reference
        paragraph: para_f8d4c194-edb2-4f59-96d5-0b7cf8b3a22d
      - keyword: SourceAcquisitionProtocolElementNumber
        type: 3
        otherwise: allowed
        forbidden_if: present(SourceReconstructionProtocolElementNumber)
        sentence: 6413c6a46f54
        paragraph: para_3abe739d-c25a-4d01-8e31-dc84ee113c4f
      - keyword: SourceReconstructionProtocolElementNumber
        type: 3
        otherwise: allowed
        forbidden_if: present(SourceAcquisitionProtocolElementNumber)
        sentence: 432cca7bd5a8
        paragraph: para_38c2bd66-2e63-4816-845e-f2c3ebcdec32
  - keyword: ReferencedPerformedProtocolSequence
    type: 1C
    required_if: fact(performed_protocol_stored)
    sentence: c4838bd5ae73
    items: 1-n
    paragraph: para_9e807032-5630-470a-8ba9-51fe5d065b24
    attributes:
      - include: sop_instance_reference
        paragraph: para_4ebac065-0cf3-409c-a2aa-1c50eb4361fa
      - keyword: SourceAcquisitionProtocolElementNumber
        type: 3
        otherwise: allowed
        forbidden_if: present(SourceReconstructionProtocolElementNumber)
        sentence: 6413c6a46f54
        paragraph: para_04d716cc-e64d-4f69-b019-0c3fc78704c3
      - keyword: SourceReconstructionProtocolElementNumber
        type: 3
        otherwise: allowed
        forbidden_if: present(SourceAcquisitionProtocolElementNumber)
        sentence: 432cca7bd5a8
        paragraph: para_f0ec02e5-51ac-4c54-8c10-166ba016b448
