# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT General Plan
table: C.8-45
section: C.8.8.9
attributes:
  - keyword: RTPlanLabel
    type: 1
  - keyword: RTPlanName
    type: 3
  - keyword: RTPlanDescription
    type: 3
  - keyword: InstanceNumber
    type: 3
  - keyword: RTPlanDate
    type: 2
  - keyword: RTPlanTime
    type: 2
  - keyword: RTAssertionsSequence
    type: 3
    items: 1-n
    attributes:
      - include: assertion
  - keyword: TreatmentProtocols
    type: 3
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
  - keyword: TreatmentSite
    type: 3
  - keyword: TreatmentSiteCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
      - keyword: TreatmentSiteModifierCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
  - keyword: RTPlanGeometry
    type: 1
    defined:
      - PATIENT
      - TREATMENT_DEVICE
  - keyword: ReferencedStructureSetSequence
    type: 1C
    required_if: RTPlanGeometry == "PATIENT"
    sentence: d52841016ff9
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: ReferencedDoseSequence
    type: 3
    items: 1-n
    attributes:
      - include: sop_instance_reference
  - keyword: ReferencedRTPlanSequence
    type: 3
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: RTPlanRelationship
        type: 1
        defined:
          - PRIOR
          - ALTERNATIVE
          - PREDECESSOR
          - VERIFIED_PLAN
          - CONCURRENT
  - keyword: FrameOfReferenceToDisplayedCoordinateSystemTransformationMatrix
    type: 3
