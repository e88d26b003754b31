# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Segmentation
table: C.8.20-3
section: C.8.20.3.1
attributes:
  - keyword: SegmentIdentificationSequence
    type: 1
    items: 1
    paragraph: para_514f8fb4-dfe1-4ba3-8178-88cd785d732c
    attributes:
      - keyword: ReferencedSegmentNumber
        type: 1
        paragraph: para_4c82df38-56ab-4f53-9d01-715fb364febf
