# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Breast Tomosynthesis Contributing Sources
table: C.8.21.2.3-1
section: C.8.21.2.3
attributes:
  - keyword: ContributingSourcesSequence
    type: 1
    items: 1-n
    paragraph: para_66514ac0-dbd5-45fe-bf7c-8e1c6c345f39
    attributes:
      - include: general_contributing_sources
        paragraph: para_bedc4c3a-aa29-4cb7-99cd-a858204964dc
      - include: contributing_image_sources
        paragraph: para_2c59d82f-e99e-4426-b4f2-e1101c9fde75
      - keyword: DetectorType
        type: 1
        defined:
          - DIRECT
          - SCINTILLATOR
          - STORAGE
        paragraph: para_24313039-5c5b-4db3-b62c-0934d796c874
      - keyword: DetectorID
        type: 1
        paragraph: para_8ac2cd02-ab36-4125-b378-d0cc0fed7b8c
      - keyword: DateOfLastDetectorCalibration
        type: 1
        paragraph: para_24bc9afc-d419-4108-8f23-e612f5947583
      - keyword: TimeOfLastDetectorCalibration
        type: 1
        paragraph: para_bdee8b10-11da-4480-aa22-75a6df9d258e
      - keyword: DetectorElementSpacing
        type: 1
        paragraph: para_3094144c-16c1-46a7-930f-7ef4c9f5ca58
