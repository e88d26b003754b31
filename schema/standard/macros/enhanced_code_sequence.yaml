# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced Code Sequence
table: 8.8-1b
section: "8.8"
attributes:
  - keyword: ContextIdentifier
    type: 3
  - keyword: ContextUID
    type: 3
  - keyword: MappingResource
    type: 1C
    required_if: present(ContextIdentifier)
    sentence: c575de694e16
    defined:
      - DCMR
      - SDM
  - keyword: MappingResourceUID
    type: 3
  - keyword: MappingResourceName
    type: 3
  - keyword: ContextGroupVersion
    type: 1C
    required_if: present(ContextIdentifier)
    sentence: c575de694e16
  - keyword: ContextGroupExtensionFlag
    type: 3
    enumerated:
      - "Y"
      - "N"
  - keyword: ContextGroupLocalVersion
    type: 1C
    required_if: ContextGroupExtensionFlag == "Y"
    sentence: 02f3021b6f7c
  - keyword: ContextGroupExtensionCreatorUID
    type: 1C
    required_if: ContextGroupExtensionFlag == "Y"
    sentence: 02f3021b6f7c
