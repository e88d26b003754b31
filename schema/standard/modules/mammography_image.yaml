# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Mammography Image
table: C.8-74
section: C.8.11.7
attributes:
  - keyword: ImageType
    type: 1
    value_sets:
      - enumerated:
          - STEREO_SCOUT
          - STEREO_MINUS
          - STEREO_PLUS
          - PREFIRE_MINUS
          - PREFIRE_PLUS
          - POSTFIRE_MINUS
          - POSTFIRE_PLUS
          - POSTBIOPSY_MINUS
          - POSTBIOPSY_PLUS
          - POSTBIOPSY
          - POSTMARKER_MINUS
          - POSTMARKER_PLUS
          - POSTMARKER
          - TOMO_PROJ
          - TOMOSYNTHESIS
          - TOMO_SCOUT
          - PREFIRE
          - POSTFIRE
          - PRE_CONTRAST
          - POST_CONTRAST
        position: 3
      - defined:
          - GENERATED_2D
          - ADDITION
          - SUBTRACTION
        position: 4
      - defined:
          - LOW_ENERGY
          - HIGH_ENERGY
        position: 5
    paragraph: para_e809f5d7-15f6-497b-99da-797bd4394743
  - keyword: PositionerType
    type: 1
    enumerated:
      - MAMMOGRAPHIC
      - NONE
    paragraph: para_8d7c933f-561d-4a94-8274-41c4ea0b4e19
  - keyword: DistanceSourceToDetector
    type: 3
    paragraph: para_086f63fa-bb05-42e3-89e2-db91b4096fe9
  - keyword: DistanceSourceToPatient
    type: 3
    paragraph: para_81da96d6-71c9-4799-85c4-42d41e1b018e
  - keyword: PositionerPrimaryAngle
    type: 3
    paragraph: para_70da983c-bdff-4ae4-a567-db87f36c8f90
  - keyword: PositionerPrimaryAngleDirection
    type: 3
    enumerated:
      - CW
      - CC
    paragraph: para_ecf97558-aa3a-40bb-b8cf-ad526e504b5d
  - keyword: PositionerSecondaryAngle
    type: 3
    paragraph: para_336b098c-f6f6-486b-ac77-fe884f0c25cc
  - keyword: ImageLaterality
    type: 1
    enumerated:
      - R
      - L
      - B
    paragraph: para_d8007da2-8e54-4760-98bf-80926bc25c63
  - keyword: OrganExposed
    type: 1
    enumerated:
      - BREAST
    paragraph: para_07db451d-ca41-46dd-b015-ff9baa5323d2
  - keyword: BreastImplantPresent
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_e2657a41-ffa6-4a07-8b62-ce117b1c26dc
  - keyword: PartialView
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_8d504d83-1e24-445c-b9bd-3e231dd85d22
  - keyword: PartialViewDescription
    type: 3
    otherwise: allowed
    forbidden_if: any(has_code(x.ViewModifierCodeSequence, "399163009", "SCT") or has_code(x.ViewModifierCodeSequence, "399055006", "SCT") for x in ViewCodeSequence)
    sentence: 38411c377126
    origin: reading
    paragraph: para_15a71aff-b214-4fd3-80ce-fd89e10725b9
  - keyword: PartialViewCodeSequence
    type: 3
    otherwise: allowed
    forbidden_if: any(has_code(x.ViewModifierCodeSequence, "399163009", "SCT") or has_code(x.ViewModifierCodeSequence, "399055006", "SCT") for x in ViewCodeSequence)
    sentence: 38411c377126
    origin: reading
    items: 1-2
    paragraph: para_24d79c66-c4ef-45b6-9173-0f2b68c0a399
    attributes:
      - include: code_sequence
        paragraph: para_73e7f7c3-0758-485a-b151-8de7fe6e5286
  - include: general_anatomy_mandatory
    paragraph: para_2469d089-455b-461b-8e8c-dbdaf3bd856c
  - keyword: ViewCodeSequence
    type: 1
    items: 1
    paragraph: para_75496128-083d-4097-a670-2162fcdc1efe
    attributes:
      - include: code_sequence
        paragraph: para_f4171f38-1e90-4798-98e5-292cc30835f6
      - keyword: ViewModifierCodeSequence
        type: 2
        items: 0-n
        paragraph: para_4ccc09b3-af69-46ed-a7c0-de2e0fa00b78
        attributes:
          - include: code_sequence
            paragraph: para_aad4952c-ef57-4508-9108-be27c7a163ae
  - keyword: BiopsyTargetSequence
    type: 3
    paragraph: para_387cf181-54ca-4572-b72b-d8ce35827e09
    attributes:
      - keyword: TargetUID
        type: 1
        paragraph: para_94f4ced1-888f-436b-bbd2-aa57dae48e08
      - keyword: LocalizingCursorPosition
        type: 1
        paragraph: para_04eb6537-6d5c-49ae-87ad-58f1fdad6e10
      - keyword: CalculatedTargetPosition
        type: 1
        paragraph: para_e250b467-6f42-47e2-bb93-8420207eccb7
      - keyword: DisplayedZValue
        type: 1
        paragraph: para_efe24606-0702-4c61-a591-4a1132b72280
      - keyword: TargetLabel
        type: 3
        paragraph: para_d1afa6cd-419d-451f-b109-4cb5f941faf6
