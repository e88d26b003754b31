# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT General Plan
table: C.8-45
section: C.8.8.9
attributes:
  - keyword: RTPlanLabel
    type: 1
    paragraph: para_c282ed23-0b52-4bbd-8622-c903e12c7c38
  - keyword: RTPlanName
    type: 3
    paragraph: para_8ccf466f-c389-46d4-8f20-041926278185
  - keyword: RTPlanDescription
    type: 3
    paragraph: para_a1218991-f3b2-403b-91b6-747139786170
  - keyword: InstanceNumber
    type: 3
    paragraph: para_83aecf23-d25f-467e-a9e1-eea18d497b97
  - keyword: RTPlanDate
    type: 2
    paragraph: para_5ab0c501-94d8-4715-9079-f690f8a03910
  - keyword: RTPlanTime
    type: 2
    paragraph: para_da9a2dea-af5c-4d52-bda4-095fa1114f1d
  - keyword: TreatmentProtocols
    type: 3
    paragraph: para_c9123208-ef3d-428f-877e-6962395428a6
  - keyword: PlanIntent
    type: 3
    defined:
      - CURATIVE
      - PALLIATIVE
      - PROPHYLACTIC
      - VERIFICATION
      - MACHINE_QA
      - RESEARCH
      - SERVICE
    paragraph: para_a4e92c5b-f0a8-47a4-ac55-d8bab77374ae
  - keyword: TreatmentSite
    type: 3
    paragraph: para_e231e750-9c59-435d-b2b0-93a27baae3c4
  - keyword: TreatmentSiteCodeSequence
    type: 3
    items: 1-n
    paragraph: para_e3f43bcc-a3aa-4fd9-8f70-c2e5d02bf23c
    attributes:
      - include: code_sequence
        paragraph: para_d675f5f6-0994-44da-95c6-3d8db306738d
      - keyword: TreatmentSiteModifierCodeSequence
        type: 3
        items: 1
        paragraph: para_a215da69-7dd6-4ae6-9a8d-9193fdf4859b
        attributes:
          - include: code_sequence
            paragraph: para_9ed13c69-7ff3-4ec1-b075-b0b25fd57f3d
  - keyword: RTPlanGeometry
    type: 1
    defined:
      - PATIENT
      - TREATMENT_DEVICE
    paragraph: para_a601bd91-69fd-416e-bbed-b262dae7d2e9
  - keyword: ReferencedStructureSetSequence
    type: 1C
    required_if: RTPlanGeometry == "PATIENT"
    sentence: d52841016ff9
    items: 1
    paragraph: para_ad2b9fea-bcc0-4255-9b98-a0e578110bd5
    attributes:
      - include: sop_instance_reference
        paragraph: para_717d2999-345e-4c97-86ee-54cc26d4d896
  - keyword: ReferencedDoseSequence
    type: 3
    items: 1-n
    paragraph: para_2d19ab49-cc55-428c-a13f-7139ae6aa6c3
    attributes:
      - include: sop_instance_reference
        paragraph: para_0fa33faa-89b9-4ffd-b540-72bc2a74c4a1
  - keyword: ReferencedRTPlanSequence
    type: 3
    items: 1-n
    paragraph: para_ae868a44-6095-4d95-b49e-736642d781e7
    attributes:
      - include: sop_instance_reference
        paragraph: para_570b58f3-e057-4ce6-a6ae-742548ead8de
      - keyword: RTPlanRelationship
        type: 1
        defined:
          - PRIOR
          - ALTERNATIVE
          - PREDECESSOR
          - VERIFIED_PLAN
          - CONCURRENT
        paragraph: para_a14b2052-4ac7-4c8a-8497-bc1f20ae473d
  - keyword: FrameOfReferenceToDisplayedCoordinateSystemTransformationMatrix
    type: 3
    paragraph: para_e38695b1-3d9a-4aa9-90f7-948288594209
