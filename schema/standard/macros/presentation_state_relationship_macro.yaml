# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Presentation State Relationship
table: C.11.11-1b
section: C.11.11.1
attributes:
  - keyword: ReferencedSeriesSequence
    type: 1
    items: 1-n
    paragraph: para_5ccd7357-66fe-45f5-ad34-90727d894d5f
    attributes:
      - keyword: SeriesInstanceUID
        type: 1
        paragraph: para_b7eaf0fb-766d-4ee4-b7bc-dd7d627ce791
      - keyword: ReferencedImageSequence
        type: 1
        items: 1-n
        paragraph: para_f4e4de1a-eb1e-4ce9-b384-e4f6edcfcaa9
        attributes:
          - include: image_sop_instance_reference
            paragraph: para_cbfec822-bc68-4e00-bf89-241a97fc620d
