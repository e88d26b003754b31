# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Temporal Position
table: C.7.6.16.2.23-1
section: C.7.6.16.2.23
attributes:
  - keyword: TemporalPositionSequence
    type: 1
    items: 1
    paragraph: para_0ca9ecd0-d1b2-41ab-bf6c-bd365188a3cf
    attributes:
      - keyword: TemporalPositionTimeOffset
        type: 1
        paragraph: para_098a2142-4ca6-466f-990d-d19fb7dad911
