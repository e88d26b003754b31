# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced Code Sequence
table: 8.8-1b
section: "8.8"
attributes:
  - keyword: ContextIdentifier
    type: 3
    paragraph: para_fa19ce09-b5fe-4acd-beaf-fc2f5bbd1d62
  - keyword: ContextUID
    type: 3
    paragraph: para_524e304a-2a28-480b-ad1d-059bc2f726b5
  - keyword: MappingResource
    type: 1C
    required_if: present(ContextIdentifier)
    sentence: c575de694e16
    defined:
      - DCMR
      - SDM
    paragraph: para_b252d8a5-5dd8-4c62-aeb7-b007b26aea97
  - keyword: MappingResourceUID
    type: 3
    paragraph: para_8c6fa62d-4f2f-4314-8774-e0dfcfcd533d
  - keyword: MappingResourceName
    type: 3
    paragraph: para_cee65878-d0cf-4fee-b89c-57ae591ac568
  - keyword: ContextGroupVersion
    type: 1C
    required_if: present(ContextIdentifier)
    sentence: c575de694e16
    paragraph: para_058dd767-9be7-4810-8070-866864ac1857
  - keyword: ContextGroupExtensionFlag
    type: 3
    enumerated:
      - "Y"
      - "N"
    paragraph: para_6057515b-e1f9-41b0-844c-8835a0067314
  - keyword: ContextGroupLocalVersion
    type: 1C
    required_if: ContextGroupExtensionFlag == "Y"
    sentence: 02f3021b6f7c
    paragraph: para_89f6521e-831c-49e2-92dc-ede75b39a9a0
  - keyword: ContextGroupExtensionCreatorUID
    type: 1C
    required_if: ContextGroupExtensionFlag == "Y"
    sentence: 02f3021b6f7c
    paragraph: para_c7806d62-1e61-4ffa-8e6d-8c5cfe58b9be
