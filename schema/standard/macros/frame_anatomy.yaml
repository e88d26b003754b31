# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Frame Anatomy
table: C.7.6.16-9
section: C.7.6.16.2.8
attributes:
  - keyword: FrameAnatomySequence
    type: 1
    items: 1
    paragraph: para_c5755a66-c17c-4f96-be29-2e8f4c4e4c86
    attributes:
      - keyword: FrameLaterality
        type: 1
        enumerated:
          - R
          - L
          - U
          - B
        paragraph: para_184068b3-615c-4e68-862e-33aa1c1d3ed1
      - include: general_anatomy_mandatory
        paragraph: para_a1679cf8-1537-47d2-9416-a7caf8412ce3
