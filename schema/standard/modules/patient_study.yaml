# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Study
table: C.7-4a
section: C.7.2.2
attributes:
  - keyword: AdmittingDiagnosesDescription
    type: 3
  - keyword: AdmittingDiagnosesCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: PrincipalDiagnosisCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
  - keyword: PrimaryDiagnosisCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
  - keyword: SecondaryDiagnosesCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: HistologicalDiagnosesCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: PatientAge
    type: 3
  - keyword: PatientSize
    type: 3
  - keyword: PatientWeight
    type: 3
  - keyword: PatientBodyMassIndex
    type: 3
  - keyword: MeasuredAPDimension
    type: 3
  - keyword: MeasuredLateralDimension
    type: 3
  - keyword: PatientSizeCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: MedicalAlerts
    type: 3
  - keyword: Allergies
    type: 3
  - keyword: SmokingStatus
    type: 3
    enumerated:
      - "YES"
      - "NO"
      - UNKNOWN
  - keyword: PregnancyStatus
    type: 3
    enumerated:
      - 1
      - 2
      - 3
      - 4
  - keyword: LastMenstrualDate
    type: 3
  - keyword: PatientState
    type: 3
  - keyword: Occupation
    type: 3
  - keyword: AdditionalPatientHistory
    type: 3
  - keyword: AdmissionID
    type: 3
  - keyword: IssuerOfAdmissionIDSequence
    type: 3
    items: 1
    attributes:
      - include: hl7v2_hierarchic_designator
  - keyword: ReasonForVisit
    type: 3
  - keyword: ReasonForVisitCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: ServiceEpisodeID
    type: 3
  - keyword: IssuerOfServiceEpisodeIDSequence
    type: 3
    items: 1
    attributes:
      - include: hl7v2_hierarchic_designator
  - keyword: ServiceEpisodeDescription
    type: 3
  - keyword: PatientSexNeutered
    type: 2C
    required_if: fact(patient_is_animal)
    otherwise: allowed
    sentence: 021c707b7c34
    enumerated:
      - ALTERED
      - UNALTERED
  - keyword: GenderIdentitySequence
    type: 3
    items: 1-n
    attributes:
      - keyword: GenderIdentityCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: EffectiveStartDateTime
        type: 3
      - keyword: EffectiveStopDateTime
        type: 3
      - keyword: GenderIdentityComment
        type: 3
  - keyword: SexParametersForClinicalUseCategorySequence
    type: 3
    items: 1-n
    attributes:
      - keyword: SexParametersForClinicalUseCategoryCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: EffectiveStartDateTime
        type: 3
      - keyword: EffectiveStopDateTime
        type: 3
      - keyword: SexParametersForClinicalUseCategoryComment
        type: 2C
        required_if: missing
        otherwise: unknown
        sentence: 672d861f3647
        gap: true
      - keyword: SexParametersForClinicalUseCategoryReference
        type: 2C
        required_if: missing
        otherwise: unknown
        sentence: 672d861f3647
        gap: true
  - keyword: PersonNamesToUseSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: NameToUse
        type: 1
      - keyword: EffectiveStartDateTime
        type: 3
      - keyword: EffectiveStopDateTime
        type: 3
      - keyword: NameToUseComment
        type: 3
  - keyword: ThirdPersonPronounsSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: PronounCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: EffectiveStartDateTime
        type: 3
      - keyword: EffectiveStopDateTime
        type: 3
      - keyword: PronounComment
        type: 3
