# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Related Information Entities
table: 10.37-1
section: "10.37"
attributes:
  - keyword: PurposeOfReferenceCodeSequence
    type: 1
    items: 1
    paragraph: para_5953c621-074a-4ee1-9a21-ea5bfb404dcb
    attributes:
      - include: code_sequence
        paragraph: para_4b6e7b5d-7b45-4c5d-94cb-c590bc6f4efe
  - keyword: ReferencedStudySequence
    type: 1
    items: 1-n
    paragraph: para_74cc1b0b-0d15-4c8d-9500-c581feb4299f
    attributes:
      - keyword: StudyInstanceUID
        type: 1
        paragraph: para_7bed31aa-22cc-4358-b1ad-b03f29f2b791
      - keyword: PertinentSOPClassesInStudy
        type: 3
        paragraph: para_9a4c8212-fb24-4ac3-b605-15d1c5d94091
      - keyword: ReferencedSeriesSequence
        type: 3
        items: 1-n
        paragraph: para_539c5f3b-ae84-44a4-82e9-95c05ca3daae
        attributes:
          - keyword: SeriesInstanceUID
            type: 1
            paragraph: para_0419f5ca-840e-4d4a-9f2d-880004f181d7
          - keyword: PertinentSOPClassesInSeries
            type: 3
            paragraph: para_6b9a4fc2-cbc0-4cf8-8592-867c4618b8b8
          - keyword: ReferencedImageSequence
            type: 3
            items: 1-n
            paragraph: para_604f9618-22dc-4987-befb-89fb80be03dc
            attributes:
              - include: image_sop_instance_reference
                paragraph: para_e77423bd-98eb-4f97-bb23-569c85cfa03d
          - keyword: ReferencedInstanceSequence
            type: 3
            items: 1-n
            paragraph: para_6b25f010-1895-47db-839a-a280fd43327d
            attributes:
              - include: sop_instance_reference
                paragraph: para_d460ac9c-f30f-40cf-961a-2359440b43ba
