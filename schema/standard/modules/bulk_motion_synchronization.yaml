# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Bulk Motion Synchronization
table: C.7.6.18-3
section: C.7.6.18.3
attributes:
  - keyword: BulkMotionCompensationTechnique
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 4e8f3cbbe565
    value_sets:
      - defined:
          - NONE
          - REALTIME
          - GATING
          - TRACKING
          - RETROSPECTIVE
          - CORRECTION
        origin: grammar
  - keyword: BulkMotionSignalSource
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6e626798133b
    value_sets:
      - defined:
          - JOINT
          - NAVIGATOR
          - MR_PHASE
        origin: grammar
