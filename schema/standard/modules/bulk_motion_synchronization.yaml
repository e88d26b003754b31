# Imported from the standard. To correct it, write a reading or a patch.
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
  - keyword: BulkMotionSignalSource
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and BulkMotionCompensationTechnique != "NONE"
    otherwise: ImageType[1] == "DERIVED" and BulkMotionCompensationTechnique != "NONE"
    sentence: 341b006597aa
    defined:
      - JOINT
      - NAVIGATOR
      - MR_PHASE
