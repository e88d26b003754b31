# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Clinical Trial Subject
table: C.7-2b
section: C.7.1.3
attributes:
  - keyword: ClinicalTrialSponsorName
    type: 1
    paragraph: para_c800b736-ce36-4484-bff1-666f74ad7532
  - keyword: ClinicalTrialProtocolID
    type: 1
    paragraph: para_3a812bfe-b4fc-4313-9ff9-e067e60fe0df
  - keyword: IssuerOfClinicalTrialProtocolID
    type: 3
    paragraph: para_97d8743d-167d-4f2c-a8c8-72de393700e7
  - keyword: OtherClinicalTrialProtocolIDsSequence
    type: 3
    items: 1-n
    paragraph: para_bb1c489c-caf7-402c-b188-4c0a1e5170d1
    attributes:
      - keyword: ClinicalTrialProtocolID
        type: 1
        paragraph: para_c418fa49-ac4c-477d-8592-ff6fd6c0dfd5
      - keyword: IssuerOfClinicalTrialProtocolID
        type: 1
        paragraph: para_d0a010a5-c581-4c9a-9260-5afb64d58e99
  - keyword: ClinicalTrialProtocolName
    type: 2
    paragraph: para_6e26f1c0-ac00-45a5-98e6-7af33be5eee5
  - keyword: ClinicalTrialSiteID
    type: 2
    paragraph: para_1eb28cf0-cce0-4e87-8bee-8069a9a07463
  - keyword: IssuerOfClinicalTrialSiteID
    type: 3
    paragraph: para_e6049e0f-984b-4fba-b2cd-e3626815c4f9
  - keyword: ClinicalTrialSiteName
    type: 2
    paragraph: para_bd803aa7-0e0a-4bc4-a996-a4ebc44dd47b
  - keyword: ClinicalTrialSubjectID
    type: 1C
    required_if: absent(ClinicalTrialSubjectReadingID)
    otherwise: allowed
    sentence: e8153ff0e848
    paragraph: para_cd98c453-d9d6-44fe-a5f8-72f02a835d58
  - keyword: IssuerOfClinicalTrialSubjectID
    type: 3
    paragraph: para_96e89055-6804-4dc5-b2af-40c474289288
  - keyword: ClinicalTrialSubjectReadingID
    type: 1C
    required_if: absent(ClinicalTrialSubjectID)
    otherwise: allowed
    sentence: d13b486fadd7
    paragraph: para_760de139-c125-4cd3-b643-938d7a1536fd
  - keyword: IssuerOfClinicalTrialSubjectReadingID
    type: 3
    paragraph: para_1c0b0809-f1ac-4284-a50b-964aa7a88c4b
  - keyword: ClinicalTrialProtocolEthicsCommitteeName
    type: 1C
    required_if: present(ClinicalTrialProtocolEthicsCommitteeApprovalNumber)
    sentence: 5962b4a516bc
    paragraph: para_1871ce69-8a4c-4ae8-b33e-97a9ad734bb3
  - keyword: ClinicalTrialProtocolEthicsCommitteeApprovalNumber
    type: 3
    paragraph: para_9e3fca4a-369d-4574-8cde-44f625b337de
