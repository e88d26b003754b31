# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Physician Intent
table: C.36.5-1
section: C.36.5
attributes:
  - include: extended_content_identification
    paragraph: para_027a2ec4-52ab-4322-8be0-0c8caedb6e15
  - keyword: RTTreatmentPhaseIntentPresenceFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_b002ee11-de7e-4421-8a6e-c6ed2f44f17f
  - keyword: RTPhysicianIntentSequence
    type: 1
    items: 1-n
    paragraph: para_171202f3-059e-4e25-942f-b016e9cabf7b
    attributes:
      - keyword: RTPhysicianIntentIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_feb432bb-4519-45e1-8e08-6bf42973f715
      - keyword: TreatmentSite
        type: 1
        paragraph: para_4cb9ab07-3701-4005-800b-0efb8a9b8646
      - keyword: TreatmentSiteCodeSequence
        type: 2
        items: 0-n
        paragraph: para_62b38ea3-8575-4bcf-8de3-44efb398010e
        attributes:
          - include: code_sequence
            paragraph: para_71d17bd4-ce07-4e16-adcd-58e4080a3f9c
          - keyword: TreatmentSiteModifierCodeSequence
            type: 3
            items: 1
            paragraph: para_c9554506-9404-4685-9e9c-c9cf7641bb1c
            attributes:
              - include: code_sequence
                paragraph: para_ead63aea-a5c5-4aee-9766-3f979347962c
      - keyword: RTPhysicianIntentNarrative
        type: 2
        paragraph: para_b084634b-fef6-48c3-ac00-f7a841016525
      - keyword: RTTreatmentIntentType
        type: 2
        defined:
          - CURATIVE
          - PALLIATIVE
          - PROPHYLACTIC
        paragraph: para_6a9ba3d9-d862-4deb-91c2-33dcc41fcb56
      - keyword: RTPhysicianIntentPredecessorSequence
        type: 1C
        required_if: fact(replaces_instance)
        sentence: 1bf20789c455
        items: 1
        paragraph: para_9485f2b8-6b91-4a9c-8df3-f83931a4d23b
        attributes:
          - include: sop_instance_reference
            paragraph: para_78568ae0-015a-4661-9470-55af9b3c7042
          - keyword: ReasonForSuperseding
            type: 2
            paragraph: para_78d09bf3-9dac-46b3-82c5-5b4b17560c6a
      - keyword: RTTreatmentApproachLabel
        type: 2
        paragraph: para_b1c88f6e-bcd1-4f55-be4c-27fabe17f450
      - keyword: RTProtocolCodeSequence
        type: 2
        items: 0-n
        paragraph: para_39b05db2-e4bc-44f5-81d6-5a2aee87c741
        attributes:
          - include: code_sequence
            paragraph: para_e08d50f5-610c-4cf1-b997-3a25a4701748
      - keyword: RTDiagnosisCodeSequence
        type: 2
        items: 0-n
        paragraph: para_01626fa7-388f-4b68-a190-cb4b948fa890
        attributes:
          - include: code_sequence
            paragraph: para_286699ea-1059-41c8-a4a0-64d837054ae0
      - keyword: RTPhysicianIntentInputInstanceSequence
        type: 2
        items: 0-n
        paragraph: para_1e5c9335-ae20-4de0-8a30-995949493934
        attributes:
          - include: related_information_entities
            paragraph: para_24c3c25a-b167-435c-9373-9efe56d938e5
