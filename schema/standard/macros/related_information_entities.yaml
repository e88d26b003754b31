# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Related Information Entities
table: 10.37-1
section: "10.37"
attributes:
  - keyword: PurposeOfReferenceCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: ReferencedStudySequence
    type: 1
    items: 1-n
    attributes:
      - keyword: StudyInstanceUID
        type: 1
      - keyword: PertinentSOPClassesInStudy
        type: 3
      - keyword: ReferencedSeriesSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: SeriesInstanceUID
            type: 1
          - keyword: PertinentSOPClassesInSeries
            type: 3
          - keyword: ReferencedImageSequence
            type: 3
            items: 1-n
            attributes:
              - include: image_sop_instance_reference
          - keyword: ReferencedInstanceSequence
            type: 3
            items: 1-n
            attributes:
              - include: sop_instance_reference
