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
    required_if: unread
    otherwise: unknown
    sentence: 9d6bf3964f1d
  - keyword: MappingResourceUID
    type: 3
  - keyword: MappingResourceName
    type: 3
  - keyword: ContextGroupVersion
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6dca979a726d
  - keyword: ContextGroupExtensionFlag
    type: 3
    value_sets:
      - enumerated:
          - "Y"
          - "N"
        origin: grammar
  - keyword: ContextGroupLocalVersion
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3437dbe1a80d
  - keyword: ContextGroupExtensionCreatorUID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 26ba8e12b0a5
