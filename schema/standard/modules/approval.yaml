# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Approval
table: C.8-52
section: C.8.8.16
attributes:
  - keyword: ApprovalStatus
    type: 1
    value_sets:
      - enumerated:
          - APPROVED
          - UNAPPROVED
          - REJECTED
        origin: grammar
  - keyword: ReviewDate
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 9d5af7ad7df5
  - keyword: ReviewTime
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 1fc0c553da01
  - keyword: ReviewerName
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 7678464e131a
