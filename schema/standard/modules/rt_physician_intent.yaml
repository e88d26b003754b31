# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Physician Intent
table: C.36.5-1
section: C.36.5
attributes:
  - include: extended_content_identification
  - keyword: RTTreatmentPhaseIntentPresenceFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: RTPhysicianIntentSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: RTPhysicianIntentIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
      - keyword: TreatmentSite
        type: 1
      - keyword: TreatmentSiteCodeSequence
        type: 2
        items: 0-n
        attributes:
          - include: code_sequence
          - keyword: TreatmentSiteModifierCodeSequence
            type: 3
            items: 1
            attributes:
              - include: code_sequence
      - keyword: RTPhysicianIntentNarrative
        type: 2
      - keyword: RTTreatmentIntentType
        type: 2
        defined:
          - CURATIVE
          - PALLIATIVE
          - PROPHYLACTIC
      - keyword: RTPhysicianIntentPredecessorSequence
        type: 1C
        required_if: fact(replaces_instance)
        sentence: 1bf20789c455
        items: 1
        attributes:
          - include: sop_instance_reference
          - keyword: ReasonForSuperseding
            type: 2
      - keyword: RTTreatmentApproachLabel
        type: 2
      - keyword: RTProtocolCodeSequence
        type: 2
        items: 0-n
        attributes:
          - include: code_sequence
      - keyword: RTDiagnosisCodeSequence
        type: 2
        items: 0-n
        attributes:
          - include: code_sequence
      - keyword: RTPhysicianIntentInputInstanceSequence
        type: 2
        items: 0-n
        attributes:
          - include: related_information_entities
