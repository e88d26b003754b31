# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Common Instance Reference
table: C.12-8
section: C.12.2
attributes:
  - keyword: ReferencedSeriesSequence
    type: 1C
    required_if: fact(refers_within_study)
    sentence: fec255505e15
    items: 1-n
    paragraph: para_ea633cdb-c660-486a-936c-278f61612fb5
    attributes:
      - keyword: SeriesInstanceUID
        type: 1
        paragraph: para_5b845983-5a59-4a2a-b1bd-ab4b8597e7a2
      - keyword: ReferencedInstanceSequence
        type: 1
        items: 1-n
        paragraph: para_0eb004ad-037a-411e-a89b-42cdc1557e3a
        attributes:
          - include: sop_instance_reference
            paragraph: para_7271c8de-c3eb-4033-86a6-d827b3cdc5e9
  - keyword: StudiesContainingOtherReferencedInstancesSequence
    type: 1C
    required_if: fact(refers_to_other_studies)
    sentence: 78dc1c0ea03c
    items: 1-n
    paragraph: para_5a8608a5-c657-46fd-80f8-c7407ce0e6bb
    attributes:
      - keyword: StudyInstanceUID
        type: 1
        paragraph: para_af0ca753-e549-4862-b2f6-0bd74be8dfc7
      - include: series_and_instance_reference
        paragraph: para_27ffe6c1-88ad-43b8-874d-e84933d57438
