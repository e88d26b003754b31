# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Surface Segmentation
table: C.8.23-1
section: C.8.23.1
attributes:
  - include: content_identification
    paragraph: para_e4c02db8-2ac9-42d1-ab47-8b4833500dab
  - keyword: ContentDate
    type: 1
    paragraph: para_efb960b0-0e62-4c19-b7a9-a6438bec9a8b
  - keyword: ContentTime
    type: 1
    paragraph: para_c2ad8817-44be-4925-9644-8f326f8d7e4b
  - keyword: SegmentSequence
    type: 1
    items: 1-n
    paragraph: para_47913f9c-3f21-4952-a038-8083abd969e2
    attributes:
      - include: segment_description
        paragraph: para_ca586208-b919-4576-8c87-f3ee93007576
      - keyword: SurfaceCount
        type: 1
        checks:
          - require: this > 0
            sentence: 26774c3485db
        paragraph: para_a745e973-b433-4c41-a35f-a129d18103fd
      - keyword: ReferencedSurfaceSequence
        type: 1
        items: 1-n
        checks:
          - require: count(this) == SurfaceCount
            sentence: 8b3728b1b660
        paragraph: para_54f2237c-ca81-4856-b162-737e13efa8e2
        attributes:
          - keyword: ReferencedSurfaceNumber
            type: 1
            paragraph: para_8f514e88-cb4f-4583-8c52-fdd26c75aaf1
          - keyword: SegmentSurfaceGenerationAlgorithmIdentificationSequence
            type: 1
            items: 1-n
            paragraph: para_4f0edb6e-4aa3-4a51-accd-57c35d8606bf
            attributes:
              - include: algorithm_identification
                paragraph: para_ea2bcafc-64a3-4e52-825f-8f2b16401d93
          - keyword: SegmentSurfaceSourceInstanceSequence
            type: 2
            items: 0-n
            paragraph: para_2e17cdc8-cfe5-4e40-b539-c1ef7f6cafe7
            attributes:
              - include: image_sop_instance_reference
                paragraph: para_906bbf9d-2683-44c5-8912-379498dc0c95
