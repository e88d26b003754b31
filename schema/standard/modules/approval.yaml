# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Approval
table: C.8-52
section: C.8.8.16
attributes:
  - keyword: ApprovalStatus
    type: 1
    enumerated:
      - APPROVED
      - UNAPPROVED
      - REJECTED
  - keyword: ReviewDate
    type: 2C
    required_if: ApprovalStatus in ("APPROVED", "REJECTED")
    sentence: c22f038d2ca9
  - keyword: ReviewTime
    type: 2C
    required_if: ApprovalStatus in ("APPROVED", "REJECTED")
    sentence: c22f038d2ca9
  - keyword: ReviewerName
    type: 2C
    required_if: ApprovalStatus in ("APPROVED", "REJECTED")
    sentence: c22f038d2ca9
