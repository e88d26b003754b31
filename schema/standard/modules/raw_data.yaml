# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Raw Data
table: C.19-1
section: C.19.1
attributes:
  - keyword: InstanceNumber
    type: 2
    paragraph: para_df0456c4-1444-44d1-ac6d-346ba2f15ad9
  - keyword: ContentDate
    type: 1
    paragraph: para_6578e80e-557b-4dce-b420-e63db1ffd1ad
  - keyword: ContentTime
    type: 1
    paragraph: para_40b7f7c5-842b-47e4-a7e3-f33dda5abae0
  - keyword: AcquisitionDateTime
    type: 3
    paragraph: para_0c26109b-a71c-4abe-b441-cb942aa4ba2e
  - keyword: ContentLabel
    type: 3
    paragraph: para_94953a98-fb36-41a3-8e90-e5d78a27cd1e
  - keyword: ContentDescription
    type: 3
    paragraph: para_78e3ce31-7330-4d6e-b7d9-ad8470547b68
  - keyword: ConceptNameCodeSequence
    type: 3
    items: 1
    paragraph: para_45ff9b4b-584d-4e06-abf4-6d1153949759
    attributes:
      - include: code_sequence
        paragraph: para_0bf03a81-c4b2-46c1-a572-b66c054c1b54
  - keyword: ImageLaterality
    type: 3
    enumerated:
      - R
      - L
      - U
      - B
    paragraph: para_9d6aaf24-e26a-4e79-8e19-2edd85b74166
  - keyword: CreatorVersionUID
    type: 1
    paragraph: para_743d79c7-c312-401a-8c6e-e6a0e6beb203
  - keyword: ReferencedInstanceSequence
    type: 3
    items: 1-n
    paragraph: para_7a5e5050-8d82-4ec5-bc98-143c59baff5b
    attributes:
      - include: image_sop_instance_reference
        paragraph: para_db1431ac-57fb-4b52-8a27-89a3ab3f3ef4
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        paragraph: para_e9046bc1-6a26-4443-844a-c9b756348e54
        attributes:
          - include: code_sequence
            paragraph: para_7b8cdcb6-0a64-40ac-a551-f497d0c46ff7
  - wildcard: any
