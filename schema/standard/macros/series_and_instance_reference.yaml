# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Series and Instance Reference
table: 10-4
section: "10.4"
attributes:
  - keyword: ReferencedSeriesSequence
    type: 1
    items: 1-n
    paragraph: para_11d2fb69-9d57-46ce-a88f-484362f06464
    attributes:
      - keyword: SeriesInstanceUID
        type: 1
        paragraph: para_22ad366c-e0bc-4be1-aa35-7239314b0fb2
      - keyword: ReferencedInstanceSequence
        type: 1
        items: 1-n
        paragraph: para_247cfac2-3717-4b5d-9de5-9c84023b33d1
        attributes:
          - include: sop_instance_reference
            paragraph: para_e80142a6-2ce0-4a21-af15-23c01649cfca
