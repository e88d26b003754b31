# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_9735dc52-f03e-49bc-90ad-d3557175ae51
  - keyword: ContentTemplateSequence
    type: 1C
    required_if: fact(template_followed)
    sentence: 647505e19f2d
    items: 1
    paragraph: para_e0c4eb61-827e-47d5-9762-1e8b6e30dfa4
    attributes:
      - keyword: MappingResource
        type: 1
        defined:
          - DCMR
        paragraph: para_5dc3ad35-313d-4331-954b-fb158b941233
      - keyword: MappingResourceUID
        type: 3
        paragraph: para_385f5d2c-6552-49d6-a743-50f87096f76f
      - keyword: TemplateIdentifier
        type: 1
        paragraph: para_a67c7b2a-7e1c-4898-8578-cf9791c60834
