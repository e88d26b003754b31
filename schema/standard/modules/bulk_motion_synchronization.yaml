# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Bulk Motion Synchronization
table: C.7.6.18-3
section: C.7.6.18.3
attributes:
  - keyword: BulkMotionCompensationTechnique
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    defined:
      - NONE
      - REALTIME
      - GATING
      - TRACKING
      - RETROSPECTIVE
      - CORRECTION
    paragraph: para_99c275b2-6169-4030-b51e-ce20e192559c
  - keyword: BulkMotionSignalSource
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and BulkMotionCompensationTechnique != "NONE"
    otherwise: ImageType[1] == "DERIVED" and BulkMotionCompensationTechnique != "NONE"
    sentence: 341b006597aa
    defined:
      - JOINT
      - NAVIGATOR
      - MR_PHASE
    paragraph: para_e38e2977-0fda-43ad-a0b4-7ac91d2cba9c
