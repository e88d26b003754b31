# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Radiation Common Base
table: C.36.2.1.6-1
section: C.36.2.1.6
attributes:
  - keyword: RTRadiationPhysicalAndGeometricContentDetailFlag
    type: 1
    enumerated:
      - FULL
      - IDENT_ONLY
      - GEOMETRY_ONLY
    paragraph: para_f833e687-ac0f-42a7-bcb8-0ce3f95717e0
  - keyword: RTRecordFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_7d3fd887-bff5-427d-95ff-a12ce229d84f
  - keyword: RTTreatmentTechniqueCodeSequence
    type: 1C
    required_if: top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.481.17"
    otherwise: allowed
    sentence: e0987de63207
    items: 1
    paragraph: para_245148b7-8ae4-41e4-b1e2-542cf8088c07
    attributes:
      - include: code_sequence
        paragraph: para_fdc00df2-5cae-4af2-b6d7-91675b1dcdd8
  - include: rt_treatment_position
    paragraph: para_40be0bca-702c-4c0a-a20c-c3c7dc8a6a50
  - keyword: RTToleranceSetSequence
    type: 3
    items: 1
    paragraph: para_b2053517-65e9-49a7-a444-8d39f48e9fdc
    attributes:
      - include: rt_tolerance_set
        paragraph: para_dffb87ef-c929-4fce-8b16-e5787385036a
  - keyword: TreatmentMachineSpecialModeCodeSequence
    type: 1C
    required_if: fact(special_delivery_mode) and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.481.17"
    otherwise: allowed
    sentence: c8110fd3fc23
    items: 1
    paragraph: para_33b9eac2-06fe-4683-83bf-3e678702783e
    attributes:
      - include: code_sequence
        paragraph: para_6ad5cc40-bb11-4e2d-ad0c-0822b83dfe22
  - keyword: DefinitionSourceSequence
    type: 3
    items: 1
    paragraph: para_5a728e4d-5897-4c8e-9294-b152d03eff6b
    attributes:
      - include: sop_instance_reference
        paragraph: para_dc928652-8fbc-46ae-a06a-cfbe22725bce
      - keyword: ReferencedBeamNumber
        type: 1
        paragraph: para_c834fd3c-082c-4093-95b1-479916343025
