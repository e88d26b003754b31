# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Container
table: C.18.8-1
section: C.18.8
attributes:
  - keyword: ContinuityOfContent
    type: 1
    enumerated:
      - SEPARATE
      - CONTINUOUS
  - keyword: ContentTemplateSequence
    type: 1C
    required_if: fact(template_followed)
    sentence: 647505e19f2d
    items: 1
    attributes:
      - keyword: MappingResource
        type: 1
        defined:
          - DCMR
      - keyword: MappingResourceUID
        type: 3
      - keyword: TemplateIdentifier
        type: 1
