# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_8235179a-0606-40e6-bd81-b59fba332898
  - keyword: ReviewDate
    type: 2C
    required_if: ApprovalStatus in ("APPROVED", "REJECTED")
    sentence: c22f038d2ca9
    paragraph: para_f2001d61-0e02-4232-853b-a7e1d5e47cf4
  - keyword: ReviewTime
    type: 2C
    required_if: ApprovalStatus in ("APPROVED", "REJECTED")
    sentence: c22f038d2ca9
    paragraph: para_8f1d537c-5a15-40dc-affc-41ea604368d7
  - keyword: ReviewerName
    type: 2C
    required_if: ApprovalStatus in ("APPROVED", "REJECTED")
    sentence: c22f038d2ca9
    paragraph: para_409fd03a-fc34-4518-852c-19e70ad57806
