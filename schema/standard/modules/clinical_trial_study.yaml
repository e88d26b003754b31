# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Clinical Trial Study
table: C.7-4b
section: C.7.2.3
attributes:
  - keyword: ClinicalTrialTimePointID
    type: 2
    paragraph: para_4d2ee376-92b4-4f23-9560-4fd0f5af77ad
  - keyword: IssuerOfClinicalTrialTimePointID
    type: 3
    paragraph: para_0abac457-ff1a-4a47-9d71-4ba92abc4018
  - keyword: ClinicalTrialTimePointDescription
    type: 3
    paragraph: para_ad358363-68c7-45af-a2d0-7041aa1a60fc
  - keyword: ClinicalTrialTimePointTypeCodeSequence
    type: 3
    items: 1-n
    paragraph: para_7b329e45-8970-45fe-b9fb-03409e9214c2
    attributes:
      - include: code_sequence
        paragraph: para_d952333f-7463-4d9f-b78c-4ee4cbc4dc4e
  - keyword: LongitudinalTemporalOffsetFromEvent
    type: 3
    paragraph: para_48722df2-47cd-4223-937e-61f12abd8c15
  - keyword: LongitudinalTemporalEventType
    type: 1C
    required_if: present(LongitudinalTemporalOffsetFromEvent)
    sentence: 261d1b6c8380
    defined:
      - ENROLLMENT
      - BASELINE
    paragraph: para_8a2623f6-53ec-4da3-a8f0-62a136f78f11
  - keyword: ConsentForClinicalTrialUseSequence
    type: 3
    items: 1-n
    paragraph: para_00f184f9-964a-48e8-a642-89d9e26c9225
    attributes:
      - keyword: DistributionType
        type: 1C
        required_if: ConsentForDistributionFlag in ("YES", "WITHDRAWN")
        sentence: b6bcbd3bb81f
        defined:
          - NAMED_PROTOCOL
          - RESTRICTED_REUSE
          - PUBLIC_RELEASE
        paragraph: para_84b4b829-536c-474e-8fa1-42964fb052f8
      - keyword: ClinicalTrialProtocolID
        type: 1C
        required_if: DistributionType == "NAMED_PROTOCOL" and not (has_value(item.ClinicalTrialProtocolID) and has_value(top.ClinicalTrialProtocolID) and item.ClinicalTrialProtocolID == top.ClinicalTrialProtocolID) and fact(consent_for_other_protocol)
        sentence: 922ade015d6d
        origin: reading
        paragraph: para_409c4578-cbff-450e-a370-af65a2525e9b
      - keyword: IssuerOfClinicalTrialProtocolID
        type: 3
        paragraph: para_2724ed50-d6b2-4f99-b795-24885f7a451b
      - keyword: ConsentForDistributionFlag
        type: 1
        enumerated:
          - "NO"
          - "YES"
          - WITHDRAWN
        paragraph: para_1478931d-0620-4176-be82-7a39d58b07b3
