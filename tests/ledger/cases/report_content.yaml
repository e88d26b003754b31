# Structured reports: their IODs, modules and content items (PS3.3 A.35, C.17, C.18).
cases:
  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred
    keeps: {RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {RelationshipType: CONTAINS, ReferencedContentItemIdentifier: [1, 1]}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {parent.ValueType: IMAGE, RelationshipType: INFERRED FROM, ValueType: TEXT}

  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.2
    keeps: {RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {RelationshipType: CONTAINS, ReferencedContentItemIdentifier: [1, 1]}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.2
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {parent.ValueType: IMAGE, RelationshipType: INFERRED FROM, ValueType: TEXT}

  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.3
    keeps: {RelationshipType: INFERRED FROM, ReferencedContentItemIdentifier: [1, 1]}
    breaks: {RelationshipType: CONTAINS, ReferencedContentItemIdentifier: [1, 1]}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.3
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {parent.ValueType: CONTAINER, RelationshipType: INFERRED FROM, ValueType: TEXT}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.4
    at: sr_document_content
    keeps: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: IMAGE},
      {RelationshipType: CONTAINS, ValueType: SCOORD,
      ContentSequence: [{RelationshipType: SELECTED FROM, ReferencedContentItemIdentifier: [1,
      1]}]}]}
    breaks: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: TEXT},
      {RelationshipType: CONTAINS, ValueType: SCOORD,
      ContentSequence: [{RelationshipType: SELECTED FROM, ReferencedContentItemIdentifier: [1,
      1]}]}]}

  - of: document_content/ValueType/sr-content.3
    keeps: {ValueType: TEXT}
    breaks: {ValueType: NUM}

  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.4
    keeps: {RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {RelationshipType: CONTAINS, ReferencedContentItemIdentifier: [1, 1]}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.5
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {parent.ValueType: CONTAINER, RelationshipType: INFERRED FROM, ValueType: TEXT}

  - of: iod/key_object_selection_document/ContentTemplateSequence/iod-value
    given: {ValueType: CONTAINER}
    keeps: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 2010}]}
    breaks: {ContentTemplateSequence: [{MappingResource: 99LOCAL, TemplateIdentifier: 7}]}

  - of: document_content/ValueType/sr-content.4
    keeps: {ValueType: TEXT}
    breaks: {ValueType: DATETIME}

  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.5
    keeps: {RelationshipType: INFERRED FROM, ReferencedContentItemIdentifier: [1, 1]}
    breaks: {RelationshipType: CONTAINS, ReferencedContentItemIdentifier: [1, 1]}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.6
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: CODE}
    breaks: {parent.ValueType: CONTAINER, RelationshipType: INFERRED FROM, ValueType: TEXT}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.7
    at: sr_document_content
    keeps: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: IMAGE},
      {RelationshipType: CONTAINS, ValueType: SCOORD,
      ContentSequence: [{RelationshipType: SELECTED FROM, ReferencedContentItemIdentifier: [1,
      1]}]}]}
    breaks: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: TEXT},
      {RelationshipType: CONTAINS, ValueType: SCOORD,
      ContentSequence: [{RelationshipType: SELECTED FROM, ReferencedContentItemIdentifier: [1,
      1]}]}]}

  - of: iod/mammography_cad_sr/ContentTemplateSequence/iod-value
    given: {ValueType: CONTAINER}
    keeps: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 4000}]}
    breaks: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 1500}]}

  - of: iod/mammography_cad_sr/ConceptNameCodeSequence/code-fixed
    given: {ValueType: CONTAINER}
    keeps: {ConceptNameCodeSequence: 111036^DCM}
    breaks: {ConceptNameCodeSequence: 126000^DCM}

  - of: document_content/ValueType/sr-content.5
    keeps: {ValueType: TEXT}
    breaks: {ValueType: DATETIME}

  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.6
    keeps: {RelationshipType: INFERRED FROM, ReferencedContentItemIdentifier: [1, 1]}
    breaks: {RelationshipType: CONTAINS, ReferencedContentItemIdentifier: [1, 1]}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.8
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: CODE}
    breaks: {parent.ValueType: CONTAINER, RelationshipType: INFERRED FROM, ValueType: TEXT}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.9
    at: sr_document_content
    keeps: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: IMAGE},
      {RelationshipType: CONTAINS, ValueType: SCOORD,
      ContentSequence: [{RelationshipType: SELECTED FROM, ReferencedContentItemIdentifier: [1,
      1]}]}]}
    breaks: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: TEXT},
      {RelationshipType: CONTAINS, ValueType: SCOORD,
      ContentSequence: [{RelationshipType: SELECTED FROM, ReferencedContentItemIdentifier: [1,
      1]}]}]}

  - of: iod/chest_cad_sr/ContentTemplateSequence/iod-value
    given: {ValueType: CONTAINER}
    keeps: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 4100}]}
    breaks: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 1500}]}

  - of: iod/chest_cad_sr/ConceptNameCodeSequence/code-fixed
    given: {ValueType: CONTAINER}
    keeps: {ConceptNameCodeSequence: 112000^DCM}
    breaks: {ConceptNameCodeSequence: 126000^DCM}

  - of: document_content/ValueType/sr-content.6
    keeps: {ValueType: TEXT}
    breaks: {ValueType: SCOORD}

  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.7
    keeps: {RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {RelationshipType: CONTAINS, ReferencedContentItemIdentifier: [1, 1]}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.10
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {parent.ValueType: CONTAINER, RelationshipType: INFERRED FROM, ValueType: TEXT}

  - of: document_relationship/ContentSequence/RelationshipType/implied-value
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {parent.ValueType: CODE, RelationshipType: HAS PROPERTIES, ValueType: IMAGE}

  - of: document_content/ValueType/sr-content.7
    keeps: {ValueType: TEXT}
    breaks: {ValueType: DATE}

  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.8
    keeps: {RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {RelationshipType: CONTAINS, ReferencedContentItemIdentifier: [1, 1]}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.11
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {parent.ValueType: CONTAINER, RelationshipType: INFERRED FROM, ValueType: TEXT}

  - of: document_content/ValueType/sr-content.8
    keeps: {ValueType: TEXT}
    breaks: {ValueType: DATE}

  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.9
    keeps: {RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {RelationshipType: CONTAINS, ReferencedContentItemIdentifier: [1, 1]}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.12
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: CONTAINER}
    breaks: {parent.ValueType: CONTAINER, RelationshipType: INFERRED FROM, ValueType: TEXT}

  - of: iod/spectacle_prescription_report/ContentTemplateSequence/iod-value
    given: {ValueType: CONTAINER}
    keeps: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 2020}]}
    breaks: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 1500}]}

  - of: iod/spectacle_prescription_report/ConceptNameCodeSequence/code-fixed
    given: {ValueType: CONTAINER}
    keeps: {ConceptNameCodeSequence: 111671^DCM}
    breaks: {ConceptNameCodeSequence: 126000^DCM}

  - of: document_content/ValueType/sr-content.9
    keeps: {ValueType: TEXT}
    breaks: {ValueType: DATETIME}

  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.10
    keeps: {RelationshipType: INFERRED FROM, ReferencedContentItemIdentifier: [1, 1]}
    breaks: {RelationshipType: CONTAINS, ReferencedContentItemIdentifier: [1, 1]}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.13
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: CODE}
    breaks: {parent.ValueType: CONTAINER, RelationshipType: INFERRED FROM, ValueType: TEXT}

  - of: document_relationship/ContentSequence/RelationshipType/implied-value.2
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: CODE}
    breaks: {parent.ValueType: CODE, RelationshipType: CONTAINS, ValueType: NUM}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.14
    at: sr_document_content
    keeps: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: CODE},
      {RelationshipType: CONTAINS, ValueType: NUM,
      ContentSequence: [{RelationshipType: INFERRED FROM, ReferencedContentItemIdentifier: [1,
      1]}]}]}
    breaks: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS,
      ValueType: UIDREF}, {RelationshipType: CONTAINS, ValueType: NUM,
      ContentSequence: [{RelationshipType: INFERRED FROM, ReferencedContentItemIdentifier: [1,
      1]}]}]}

  - of: iod/colon_cad_sr/ContentTemplateSequence/iod-value
    given: {ValueType: CONTAINER}
    keeps: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 4120}]}
    breaks: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 1500}]}

  - of: iod/colon_cad_sr/ConceptNameCodeSequence/code-fixed
    given: {ValueType: CONTAINER}
    keeps: {ConceptNameCodeSequence: 112220^DCM}
    breaks: {ConceptNameCodeSequence: 126000^DCM}

  - of: document_content/ValueType/sr-content.10
    keeps: {ValueType: TEXT}
    breaks: {ValueType: TIME}

  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.11
    keeps: {RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {RelationshipType: CONTAINS, ReferencedContentItemIdentifier: [1, 1]}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.15
    keeps: {parent.ValueType: CONTAINER, RelationshipType: HAS OBS CONTEXT, ValueType: CODE}
    breaks: {parent.ValueType: CONTAINER, RelationshipType: INFERRED FROM, ValueType: TEXT}

  - of: iod/macular_grid_thickness_and_volume_report/ContentTemplateSequence/iod-value
    given: {ValueType: CONTAINER}
    keeps: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 2100}]}
    breaks: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 1500}]}

  - of: iod/macular_grid_thickness_and_volume_report/ConceptNameCodeSequence/code-fixed
    given: {ValueType: CONTAINER}
    keeps: {ConceptNameCodeSequence: 111690^DCM}
    breaks: {ConceptNameCodeSequence: 126000^DCM}

  - of: document_content/ValueType/sr-content.11
    keeps: {ValueType: TEXT}
    breaks: {ValueType: TIME}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.16
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {parent.ValueType: CONTAINER, RelationshipType: INFERRED FROM, ValueType: TEXT}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.17
    at: sr_document_content
    keeps: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: CODE},
      {RelationshipType: CONTAINS, ValueType: NUM,
      ContentSequence: [{RelationshipType: HAS PROPERTIES, ReferencedContentItemIdentifier: [1,
      1]}]}]}
    breaks: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS,
      ValueType: CONTAINER}, {RelationshipType: CONTAINS, ValueType: NUM,
      ContentSequence: [{RelationshipType: HAS PROPERTIES, ReferencedContentItemIdentifier: [1,
      1]}]}]}

  - of: iod/implantation_plan_sr_document/ContentTemplateSequence/iod-value
    given: {ValueType: CONTAINER}
    keeps: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 7000}]}
    breaks: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 1500}]}

  - of: iod/implantation_plan_sr_document/ConceptNameCodeSequence/code-fixed
    given: {ValueType: CONTAINER}
    keeps: {ConceptNameCodeSequence: 112345^DCM}
    breaks: {ConceptNameCodeSequence: 126000^DCM}

  - of: document_content/ValueType/sr-content.12
    keeps: {ValueType: TEXT}
    breaks: {ValueType: TABLE}

  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.12
    keeps: {RelationshipType: INFERRED FROM, ReferencedContentItemIdentifier: [1, 1]}
    breaks: {RelationshipType: CONTAINS, ReferencedContentItemIdentifier: [1, 1]}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.18
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {parent.ValueType: CONTAINER, RelationshipType: INFERRED FROM, ValueType: TEXT}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.19
    at: sr_document_content
    keeps: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: IMAGE},
      {RelationshipType: CONTAINS, ValueType: SCOORD,
      ContentSequence: [{RelationshipType: SELECTED FROM, ReferencedContentItemIdentifier: [1,
      1]}]}]}
    breaks: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: TEXT},
      {RelationshipType: CONTAINS, ValueType: SCOORD,
      ContentSequence: [{RelationshipType: SELECTED FROM, ReferencedContentItemIdentifier: [1,
      1]}]}]}

  - of: document_content/ValueType/sr-content.13
    keeps: {ValueType: TEXT}
    breaks: {ValueType: DATE}

  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.13
    keeps: {RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {RelationshipType: CONTAINS, ReferencedContentItemIdentifier: [1, 1]}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.20
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {parent.ValueType: CONTAINER, RelationshipType: INFERRED FROM, ValueType: TEXT}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.21
    given: {RelationshipType: CONTAINS, ValueType: TEXT}
    keeps: {parent.ValueType: CONTAINER}
    breaks: {parent.ValueType: TEXT}

  - of: document_content/ValueType/sr-content.14
    keeps: {ValueType: TEXT}
    breaks: {ValueType: COMPOSITE}

  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.14
    keeps: {RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {RelationshipType: CONTAINS, ReferencedContentItemIdentifier: [1, 1]}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.22
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: CODE}
    breaks: {parent.ValueType: CONTAINER, RelationshipType: INFERRED FROM, ValueType: TEXT}

  - of: document_content/ValueType/sr-content.15
    keeps: {ValueType: TEXT}
    breaks: {ValueType: DATE}

  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.15
    keeps: {RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {RelationshipType: CONTAINS, ReferencedContentItemIdentifier: [1, 1]}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.23
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {parent.ValueType: CONTAINER, RelationshipType: INFERRED FROM, ValueType: TEXT}

  - of: iod/simplified_adult_echo_sr/ContentTemplateSequence/iod-value
    given: {ValueType: CONTAINER}
    keeps: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 5300}]}
    breaks: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 1500}]}

  - of: iod/simplified_adult_echo_sr/ConceptNameCodeSequence/code-fixed
    given: {ValueType: CONTAINER}
    keeps: {ConceptNameCodeSequence: 125200^DCM}
    breaks: {ConceptNameCodeSequence: 126000^DCM}

  - of: document_content/ValueType/sr-content.16
    keeps: {ValueType: TEXT}
    breaks: {ValueType: DATE}

  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.16
    keeps: {RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {RelationshipType: CONTAINS, ReferencedContentItemIdentifier: [1, 1]}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.24
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {parent.ValueType: CONTAINER, RelationshipType: INFERRED FROM, ValueType: TEXT}

  - of: iod/patient_radiation_dose_sr/ContentTemplateSequence/iod-value
    given: {ValueType: CONTAINER}
    keeps: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 10030}]}
    breaks: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 1500}]}

  - of: iod/patient_radiation_dose_sr/ConceptNameCodeSequence/code-fixed
    given: {ValueType: CONTAINER}
    keeps: {ConceptNameCodeSequence: 128401^DCM}
    breaks: {ConceptNameCodeSequence: 126000^DCM}

  - of: document_content/ValueType/sr-content.17
    keeps: {ValueType: TEXT}
    breaks: {ValueType: TIME}

  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.17
    keeps: {RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {RelationshipType: CONTAINS, ReferencedContentItemIdentifier: [1, 1]}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.25
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {parent.ValueType: CONTAINER, RelationshipType: INFERRED FROM, ValueType: TEXT}

  - of: iod/planned_imaging_agent_administration_sr/ContentTemplateSequence/iod-value
    given: {ValueType: CONTAINER}
    keeps: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 11001}]}
    breaks: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 1500}]}

  - of: iod/planned_imaging_agent_administration_sr/ConceptNameCodeSequence/code-fixed
    given: {ValueType: CONTAINER}
    keeps: {ConceptNameCodeSequence: 130226^DCM}
    breaks: {ConceptNameCodeSequence: 126000^DCM}

  - of: document_content/ValueType/sr-content.18
    keeps: {ValueType: TEXT}
    breaks: {ValueType: TIME}

  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.18
    keeps: {RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {RelationshipType: CONTAINS, ReferencedContentItemIdentifier: [1, 1]}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.26
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {parent.ValueType: CONTAINER, RelationshipType: INFERRED FROM, ValueType: TEXT}

  - of: iod/performed_imaging_agent_administration_sr/ContentTemplateSequence/iod-value
    given: {ValueType: CONTAINER}
    keeps: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 11020}]}
    breaks: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 1500}]}

  - of: iod/performed_imaging_agent_administration_sr/ConceptNameCodeSequence/code-fixed
    given: {ValueType: CONTAINER}
    keeps: {ConceptNameCodeSequence: 130227^DCM}
    breaks: {ConceptNameCodeSequence: 126000^DCM}

  - of: document_content/ValueType/sr-content.19
    keeps: {ValueType: TEXT}
    breaks: {ValueType: NUM}

  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.19
    keeps: {RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {RelationshipType: CONTAINS, ReferencedContentItemIdentifier: [1, 1]}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.27
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {parent.ValueType: CONTAINER, RelationshipType: INFERRED FROM, ValueType: TEXT}

  - of: iod/rendition_selection_document/ContentTemplateSequence/iod-value
    given: {ValueType: CONTAINER}
    keeps: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 2010}]}
    breaks: {ContentTemplateSequence: [{MappingResource: 99LOCAL, TemplateIdentifier: 7}]}

  - of: document_content/ValueType/sr-content.20
    keeps: {ValueType: TEXT}
    breaks: {ValueType: DATE}

  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.20
    keeps: {RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {RelationshipType: CONTAINS, ReferencedContentItemIdentifier: [1, 1]}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.28
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {parent.ValueType: CONTAINER, RelationshipType: INFERRED FROM, ValueType: TEXT}

  - of: iod/enhanced_x_ray_radiation_dose_sr/ContentTemplateSequence/iod-value
    given: {ValueType: CONTAINER}
    keeps: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 10040}]}
    breaks: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 1500}]}

  - of: iod/enhanced_x_ray_radiation_dose_sr/ConceptNameCodeSequence/code-fixed
    given: {ValueType: CONTAINER}
    keeps: {ConceptNameCodeSequence: 113701^DCM}
    breaks: {ConceptNameCodeSequence: 126000^DCM}

  - of: document_content/ValueType/sr-content.21
    keeps: {ValueType: TEXT}
    breaks: {ValueType: COMPOSITE}

  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/attribute-barred.21
    keeps: {RelationshipType: INFERRED FROM, ReferencedContentItemIdentifier: [1, 1]}
    breaks: {RelationshipType: CONTAINS, ReferencedContentItemIdentifier: [1, 1]}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.29
    keeps: {parent.ValueType: CONTAINER, RelationshipType: CONTAINS, ValueType: TEXT}
    breaks: {parent.ValueType: CONTAINER, RelationshipType: INFERRED FROM, ValueType: TEXT}

  - of: document_relationship/ContentSequence/RelationshipType/sr-content.30
    at: sr_document_content
    keeps: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS,
      ValueType: WAVEFORM}, {RelationshipType: CONTAINS, ValueType: NUM,
      ContentSequence: [{RelationshipType: INFERRED FROM, ReferencedContentItemIdentifier: [1,
      1]}]}]}
    breaks: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: TEXT},
      {RelationshipType: CONTAINS, ValueType: NUM,
      ContentSequence: [{RelationshipType: INFERRED FROM, ReferencedContentItemIdentifier: [1,
      1]}]}]}

  - of: iod/waveform_annotation_sr/ContentTemplateSequence/iod-value
    given: {ValueType: CONTAINER}
    keeps: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 3750}]}
    breaks: {ContentTemplateSequence: [{MappingResource: DCMR, TemplateIdentifier: 1500}]}

  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/sr-content
    at: sr_document_content
    keeps: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: TEXT},
      {RelationshipType: CONTAINS, ValueType: TEXT,
      ContentSequence: [{RelationshipType: INFERRED FROM, ReferencedContentItemIdentifier: [1,
      1]}]}]}
    breaks: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: TEXT},
      {RelationshipType: CONTAINS, ValueType: TEXT,
      ContentSequence: [{RelationshipType: INFERRED FROM, ReferencedContentItemIdentifier: [1,
      2]}]}]}

  - of: document_relationship/ContentSequence/ReferencedContentItemIdentifier/item-reference
    iod: comprehensive_3d_sr
    keeps: [{RelationshipType: CONTAINS, ValueType: TEXT}, {RelationshipType: HAS OBS CONTEXT,
      ReferencedContentItemIdentifier: [1, 1]}]
    breaks: [{RelationshipType: CONTAINS, ValueType: TEXT}, {RelationshipType: HAS OBS CONTEXT,
      ReferencedContentItemIdentifier: [1, 7]}]

  - of: document_relationship/ContentSequence/attribute-demanded
    iod: comprehensive_3d_sr
    keeps: {ContentSequence: [{RelationshipType: CONTAINS, ValueType: SCOORD,
      ContentSequence: [{RelationshipType: SELECTED FROM, ValueType: IMAGE}]}]}
    breaks: {ContentSequence: [{RelationshipType: CONTAINS, ValueType: SCOORD}]}

  - of: document_relationship/ContentSequence/sr-content
    at: sr_document_content
    iod: extensible_sr
    keeps: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: IMAGE},
      {RelationshipType: CONTAINS, ValueType: SCOORD,
      ContentSequence: [{RelationshipType: SELECTED FROM, ReferencedContentItemIdentifier: [1,
      1]}]}]}
    breaks: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: TEXT},
      {RelationshipType: CONTAINS, ValueType: SCOORD,
      ContentSequence: [{RelationshipType: SELECTED FROM, ReferencedContentItemIdentifier: [1,
      1]}]}]}

  - of: document_relationship/ContentSequence/attribute-demanded.2
    iod: comprehensive_3d_sr
    keeps: {ContentSequence: [{RelationshipType: CONTAINS, ValueType: TCOORD,
      ContentSequence: [{RelationshipType: SELECTED FROM, ValueType: IMAGE}]}]}
    breaks: {ContentSequence: [{RelationshipType: CONTAINS, ValueType: TCOORD}]}

  - of: document_relationship/ContentSequence/sr-content.2
    at: sr_document_content
    iod: extensible_sr
    keeps: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: IMAGE},
      {RelationshipType: CONTAINS, ValueType: TCOORD,
      ContentSequence: [{RelationshipType: SELECTED FROM, ReferencedContentItemIdentifier: [1,
      1]}]}]}
    breaks: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: TEXT},
      {RelationshipType: CONTAINS, ValueType: TCOORD,
      ContentSequence: [{RelationshipType: SELECTED FROM, ReferencedContentItemIdentifier: [1,
      1]}]}]}

  - of: iod/procedure_log/ContentSequence/ObservationDateTime/attribute-demanded
    at: iod/procedure_log
    keeps: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: TEXT,
      ObservationDateTime: 20240101120000}]}
    breaks: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: TEXT}]}

  - of: iod/procedure_log/ContentSequence/ObservationDateTime/value-order
    at: iod/procedure_log
    keeps: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: TEXT,
      ObservationDateTime: 20240101120000}, {RelationshipType: CONTAINS, ValueType: TEXT,
      ObservationDateTime: 20240101120100}]}
    breaks: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: TEXT,
      ObservationDateTime: 20240101120100}, {RelationshipType: CONTAINS, ValueType: TEXT,
      ObservationDateTime: 20240101120000}]}

  - of: iod/x_ray_radiation_dose_sr/CompletionFlag/iod-value
    keeps: {CompletionFlag: COMPLETE}
    breaks: {CompletionFlag: PARTIAL}

  - of: image_reference/ReferencedSOPSequence/ReferencedSOPClassUID/iod-value
    keeps: {parent.ValueType: IMAGE, ReferencedSOPClassUID: 1.2.840.10008.10.1}
    breaks: {parent.ValueType: IMAGE, ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: waveform_reference/ReferencedSOPSequence/ReferencedSOPClassUID/iod-value
    keeps: {parent.ValueType: WAVEFORM, ReferencedSOPClassUID: 1.2.840.10008.10.1}
    breaks: {parent.ValueType: WAVEFORM, ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: composite_object_reference/ReferencedSOPSequence/ReferencedSOPClassUID/values-disagree
    iod: comprehensive_3d_sr
    keeps: {parent.ValueType: COMPOSITE, ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.88.11}
    breaks: {parent.ValueType: COMPOSITE, ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: image_reference/ReferencedSOPSequence/ReferencedSOPClassUID/values-disagree
    iod: comprehensive_3d_sr
    keeps: {parent.ValueType: IMAGE, ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}
    breaks: {parent.ValueType: IMAGE, ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.88.11}

  - of: waveform_reference/ReferencedSOPSequence/ReferencedSOPClassUID/values-disagree
    iod: comprehensive_3d_sr
    keeps: {parent.ValueType: WAVEFORM, ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.9.1.1}
    breaks: {parent.ValueType: WAVEFORM, ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: image_reference/ReferencedSOPSequence/ReferencedSOPSequence/ReferencedSOPClassUID/value-fixed
    iod: comprehensive_3d_sr
    given: {parent.parent.ValueType: IMAGE}
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.11.1}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: image_reference/ReferencedSOPSequence/ReferencedRealWorldValueMappingInstanceSequence/ReferencedSOPClassUID/value-fixed
    iod: comprehensive_3d_sr
    given: {parent.parent.ValueType: IMAGE}
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.67}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: sr_document_general/VerificationFlag/values-disagree
    iod: comprehensive_3d_sr
    given: {CompletionFlag: PARTIAL}
    keeps: {VerificationFlag: UNVERIFIED}
    breaks: {VerificationFlag: VERIFIED}

  - of: composite_object_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference
    iod: comprehensive_3d_sr
    given: {parent.ValueType: COMPOSITE,
      top.CurrentRequestedProcedureEvidenceSequence: [{StudyInstanceUID: 1.1,
      ReferencedSeriesSequence: [{ReferencedSOPSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.3}]}]}], ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.88.11}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: composite_object_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference.2
    given: {parent.ValueType: COMPOSITE,
      top.CurrentRequestedProcedureEvidenceSequence: [{StudyInstanceUID: 1.1,
      ReferencedSeriesSequence: [{ReferencedSOPSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.3}]}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: image_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference
    iod: comprehensive_3d_sr
    given: {parent.ValueType: IMAGE,
      top.CurrentRequestedProcedureEvidenceSequence: [{StudyInstanceUID: 1.1,
      ReferencedSeriesSequence: [{ReferencedSOPSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.3}]}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: image_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference.2
    given: {parent.ValueType: IMAGE,
      top.CurrentRequestedProcedureEvidenceSequence: [{StudyInstanceUID: 1.1,
      ReferencedSeriesSequence: [{ReferencedSOPSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.3}]}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: waveform_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference
    iod: comprehensive_3d_sr
    given: {parent.ValueType: WAVEFORM,
      top.CurrentRequestedProcedureEvidenceSequence: [{StudyInstanceUID: 1.1,
      ReferencedSeriesSequence: [{ReferencedSOPSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.3}]}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: waveform_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference.2
    given: {parent.ValueType: WAVEFORM,
      top.CurrentRequestedProcedureEvidenceSequence: [{StudyInstanceUID: 1.1,
      ReferencedSeriesSequence: [{ReferencedSOPSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.3}]}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: image_reference/ReferencedSOPSequence/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference
    iod: comprehensive_3d_sr
    given: {parent.parent.ValueType: IMAGE,
      top.CurrentRequestedProcedureEvidenceSequence: [{StudyInstanceUID: 1.1,
      ReferencedSeriesSequence: [{ReferencedSOPSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.3}]}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: image_reference/ReferencedSOPSequence/ReferencedSOPSequence/ReferencedSOPInstanceUID/item-reference.2
    given: {parent.parent.ValueType: IMAGE,
      top.CurrentRequestedProcedureEvidenceSequence: [{StudyInstanceUID: 1.1,
      ReferencedSeriesSequence: [{ReferencedSOPSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.3}]}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: image_reference/ReferencedSOPSequence/ReferencedRealWorldValueMappingInstanceSequence/ReferencedSOPInstanceUID/item-reference
    iod: comprehensive_3d_sr
    given: {parent.parent.ValueType: IMAGE,
      top.CurrentRequestedProcedureEvidenceSequence: [{StudyInstanceUID: 1.1,
      ReferencedSeriesSequence: [{ReferencedSOPSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.3}]}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: image_reference/ReferencedSOPSequence/ReferencedRealWorldValueMappingInstanceSequence/ReferencedSOPInstanceUID/item-reference.2
    given: {parent.parent.ValueType: IMAGE,
      top.CurrentRequestedProcedureEvidenceSequence: [{StudyInstanceUID: 1.1,
      ReferencedSeriesSequence: [{ReferencedSOPSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.3}]}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: sr_document_general/PertinentOtherEvidenceSequence/ReferencedSeriesSequence/ReferencedSOPSequence/ReferencedSOPInstanceUID/values-disagree
    iod: comprehensive_3d_sr
    given: {top.CurrentRequestedProcedureEvidenceSequence: [{StudyInstanceUID: 1.1,
      ReferencedSeriesSequence: [{ReferencedSOPSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.3}]}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.4}
    breaks: {ReferencedSOPInstanceUID: 1.2.3}

  - of: key_object_document/CurrentRequestedProcedureEvidenceSequence/ReferencedSeriesSequence/ReferencedSOPSequence/ReferencedSOPInstanceUID/implied-reference
    given: {top.ContentSequence: [{RelationshipType: CONTAINS, ValueType: IMAGE,
      ReferencedSOPSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: key_object_document/CurrentRequestedProcedureEvidenceSequence/StudyInstanceUID/item-reference
    given: {top.StudyInstanceUID: 1.1, top.IdenticalDocumentsSequence: [{StudyInstanceUID: 1.2,
      ReferencedSeriesSequence: [{ReferencedSOPSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.9}]}]}]}
    keeps: [{StudyInstanceUID: 1.1}, {StudyInstanceUID: 1.2}]
    breaks: [{StudyInstanceUID: 1.1}, {StudyInstanceUID: 1.3}]

  - of:
      - encapsulated_document/IdenticalDocumentsSequence/ReferencedSeriesSequence/ReferencedSOPSequence/ReferencedSOPInstanceUID/values-disagree
      - sr_document_general/IdenticalDocumentsSequence/ReferencedSeriesSequence/ReferencedSOPSequence/ReferencedSOPInstanceUID/values-disagree
      - key_object_document/IdenticalDocumentsSequence/ReferencedSeriesSequence/ReferencedSOPSequence/ReferencedSOPInstanceUID/values-disagree
    given: {top.SOPInstanceUID: 1.2.3}
    keeps: {ReferencedSOPInstanceUID: 1.2.4}
    breaks: {ReferencedSOPInstanceUID: 1.2.3}

  - of: hierarchical_series_reference/ReferencedSOPSequence/ReferencedSOPInstanceMACSequence/MACCalculationTransferSyntaxUID/value-fixed
    iod: comprehensive_3d_sr
    keeps: {MACCalculationTransferSyntaxUID: 1.2.840.10008.1.2.1}
    breaks: {MACCalculationTransferSyntaxUID: 1.2.840.10008.1.2}

  - of: sr_document_general/ParticipantSequence/PersonIdentificationCodeSequence/values-disagree
    iod: comprehensive_3d_sr
    given: {ParticipationType: ATTEST, ObserverType: PSN, top.VerificationFlag: VERIFIED,
      top.VerifyingObserverSequence: [{VerifyingObserverName: Doe^Jo,
      VerifyingObserverIdentificationCodeSequence: 7^99LOCAL}]}
    keeps: {PersonIdentificationCodeSequence: 8^99LOCAL}
    breaks: {PersonIdentificationCodeSequence: 7^99LOCAL}

  - of: sr_document_general/ParticipantSequence/PersonName/implied-value
    iod: comprehensive_3d_sr
    given: {ParticipationType: ATTEST, ObserverType: PSN, top.VerificationFlag: VERIFIED,
      top.VerifyingObserverSequence: [{VerifyingObserverName: Doe^Jo,
      VerifyingObserverIdentificationCodeSequence: 7^99LOCAL}]}
    keeps: {PersonName: Roe^Al}
    breaks: {PersonName: Doe^Jo}

  - of: document_content/TextValue/value-form
    iod: comprehensive_3d_sr
    given: {ValueType: TEXT}
    keeps: {TextValue: a b}
    breaks: {TextValue: "a\tb"}

  - of: document_content/TextValue/implied-value
    iod: comprehensive_3d_sr
    given: {ValueType: TEXT}
    keeps: {TextValue: "a\r\nb"}
    breaks: {TextValue: "a\nb"}

  - of: numeric_measurement/MeasuredValueSequence/RationalDenominatorValue/value-range
    iod: comprehensive_3d_sr
    given: {parent.ValueType: NUM, RationalNumeratorValue: 1}
    keeps: {RationalDenominatorValue: 3}
    breaks: {RationalDenominatorValue: 0}

  - of: numeric_measurement/MeasuredValueSequence/FloatingPointValue/values-disagree
    iod: comprehensive_3d_sr
    given: {parent.ValueType: NUM, NumericValue: 3.14}
    keeps: {FloatingPointValue: 3.14159}
    breaks: {FloatingPointValue: 31.4}

  - of: numeric_measurement/MeasuredValueSequence/RationalNumeratorValue/values-disagree
    iod: comprehensive_3d_sr
    given: {parent.ValueType: NUM, NumericValue: 3.333, RationalDenominatorValue: 3}
    keeps: {RationalNumeratorValue: 10}
    breaks: {RationalNumeratorValue: 1}

  - of: image_reference/ReferencedSOPSequence/ReferencedFrameNumber/value-range
    iod: comprehensive_3d_sr
    given: {parent.ValueType: IMAGE}
    keeps: {ReferencedFrameNumber: 1}
    breaks: {ReferencedFrameNumber: 0}

  - of: image_reference/ReferencedSOPSequence/IconImageSequence/Rows/value-range
    iod: comprehensive_3d_sr
    given: {parent.parent.ValueType: IMAGE}
    keeps: {Rows: 128}
    breaks: {Rows: 256}

  - of: image_reference/ReferencedSOPSequence/IconImageSequence/Columns/value-range
    iod: comprehensive_3d_sr
    given: {parent.parent.ValueType: IMAGE}
    keeps: {Columns: 128}
    breaks: {Columns: 256}

  - of: waveform_reference/ReferencedSOPSequence/ReferencedWaveformChannels/value-range
    iod: comprehensive_3d_sr
    given: {parent.ValueType: WAVEFORM}
    keeps: {ReferencedWaveformChannels: [1, 0]}
    breaks: {ReferencedWaveformChannels: [0, 1]}

  - of: spatial_coordinates/GraphicData/value-range
    iod: comprehensive_3d_sr
    given: {ValueType: SCOORD}
    keeps: {GraphicType: POINT, GraphicData: [1, 0]}
    breaks: {GraphicType: POINT, GraphicData: [1, -5]}

  - of: spatial_coordinates/GraphicData/graphic-points.2
    iod: comprehensive_3d_sr
    given: {ValueType: SCOORD}
    keeps: {GraphicType: POLYLINE, GraphicData: [0, 1, 2, 3]}
    breaks: {GraphicType: POLYLINE, GraphicData: [0, 1]}

  - of: spatial_coordinates/GraphicData/implied-count
    iod: comprehensive_3d_sr
    given: {ValueType: SCOORD}
    keeps: {GraphicType: MULTIPOINT, GraphicData: [0, 1, 2, 3]}
    breaks: {GraphicType: MULTIPOINT, GraphicData: [0, 1]}

  - of: three_d_spatial_coordinates/GraphicData/graphic-points.2
    iod: comprehensive_3d_sr
    given: {ValueType: SCOORD3D}
    keeps: {GraphicType: POLYLINE, GraphicData: [0, 1, 2, 3, 4, 5]}
    breaks: {GraphicType: POLYLINE, GraphicData: [0, 1, 2]}

  - of: three_d_spatial_coordinates/GraphicData/implied-count
    iod: comprehensive_3d_sr
    given: {ValueType: SCOORD3D}
    keeps: {GraphicType: MULTIPOINT, GraphicData: [0, 1, 2, 3, 4, 5]}
    breaks: {GraphicType: MULTIPOINT, GraphicData: [0, 1, 2]}

  - of: three_d_spatial_coordinates/GraphicData/geometry
    iod: comprehensive_3d_sr
    given: {ValueType: SCOORD3D}
    keeps: {GraphicType: POLYGON, GraphicData: [0, 0, 0, 9, 0, 0, 9, 9, 0, 0, 9, 0, 0, 0, 0]}
    breaks: {GraphicType: POLYGON, GraphicData: [0, 0, 0, 9, 0, 0, 9, 9, 0, 0, 9, 0]}

  - of: three_d_spatial_coordinates/GraphicData/geometry.2
    iod: comprehensive_3d_sr
    given: {ValueType: SCOORD3D}
    keeps: {GraphicType: POLYGON, GraphicData: [0, 0, 0, 9, 0, 0, 9, 9, 0, 0, 9, 0, 0, 0, 0]}
    breaks: {GraphicType: POLYGON, GraphicData: [0, 0, 0, 9, 0, 0, 9, 9, 5, 0, 9, 0, 0, 0, 0]}

  - of: three_d_spatial_coordinates/GraphicData/implied-geometry
    iod: comprehensive_3d_sr
    given: {ValueType: SCOORD3D}
    keeps: {GraphicType: POLYGON, GraphicData: [0, 0, 0, 9, 0, 0, 9, 9, 0, 0, 9, 0, 0, 0, 0]}
    breaks: {GraphicType: POLYGON, GraphicData: [0, 0, 0, 9, 0, 0, 9, 9, 0.9, 0, 9, 0, 0, 0, 0]}

  - of: spatial_coordinates/GraphicData/geometry
    iod: comprehensive_3d_sr
    given: {ValueType: SCOORD}
    keeps: {GraphicType: ELLIPSE, GraphicData: [0, 20, 80, 20, 40, 0, 40, 40]}
    breaks: {GraphicType: ELLIPSE, GraphicData: [0, 20, 40, 0, 80, 20, 40, 40]}

  - of: three_d_spatial_coordinates/GraphicData/geometry.3
    iod: comprehensive_3d_sr
    given: {ValueType: SCOORD3D}
    keeps: {GraphicType: ELLIPSE, GraphicData: [-4, 0, 0, 4, 0, 0, 0, -2, 0, 0, 2, 0]}
    breaks: {GraphicType: ELLIPSE, GraphicData: [-4, 0, 0, 0, -2, 0, 4, 0, 0, 0, 2, 0]}

  - of: three_d_spatial_coordinates/GraphicData/geometry.4
    iod: comprehensive_3d_sr
    given: {ValueType: SCOORD3D}
    keeps: {GraphicType: ELLIPSE, GraphicData: [-4, 0, 0, 4, 0, 0, 0, -2, 0, 0, 2, 0]}
    breaks: {GraphicType: ELLIPSE, GraphicData: [0, -2, 0, 0, 2, 0, -4, 0, 0, 4, 0, 0]}

  - of: three_d_spatial_coordinates/GraphicData/geometry.5
    iod: comprehensive_3d_sr
    given: {ValueType: SCOORD3D}
    keeps: {GraphicType: ELLIPSOID, GraphicData: [-4, 0, 0, 4, 0, 0, 0, -2, 0, 0, 2, 0, 0, 0, -1, 0,
      0, 1]}
    breaks: {GraphicType: ELLIPSOID, GraphicData: [-4, 0, 0, 4, 0, 0, 0, -2, 0, 0, 2, 0, -1, 0, -1,
      1, 0, 1]}

  - of: temporal_coordinates/TemporalRangeType/value-count
    iod: comprehensive_3d_sr
    given: {ValueType: TCOORD}
    keeps: {TemporalRangeType: POINT, ReferencedTimeOffsets: [0]}
    breaks: {TemporalRangeType: POINT, ReferencedTimeOffsets: [0, 1]}

  - of: temporal_coordinates/TemporalRangeType/value-count.2
    iod: comprehensive_3d_sr
    given: {ValueType: TCOORD}
    keeps: {TemporalRangeType: SEGMENT, ReferencedTimeOffsets: [0, 1]}
    breaks: {TemporalRangeType: SEGMENT, ReferencedTimeOffsets: [0]}

  - of: temporal_coordinates/TemporalRangeType/value-count.3
    iod: comprehensive_3d_sr
    given: {ValueType: TCOORD}
    keeps: {TemporalRangeType: MULTISEGMENT, ReferencedTimeOffsets: [0, 1, 2, 3]}
    breaks: {TemporalRangeType: MULTISEGMENT, ReferencedTimeOffsets: [0, 1, 2]}

  - of: temporal_coordinates/TemporalRangeType/implied-count
    iod: comprehensive_3d_sr
    given: {ValueType: TCOORD}
    keeps: {TemporalRangeType: MULTIPOINT, ReferencedTimeOffsets: [0, 1]}
    breaks: {TemporalRangeType: MULTIPOINT, ReferencedTimeOffsets: [0]}

  - of: temporal_coordinates/ReferencedSamplePositions/value-range
    iod: comprehensive_3d_sr
    given: {ValueType: TCOORD}
    keeps: {ReferencedSamplePositions: 1}
    breaks: {ReferencedSamplePositions: 0}

  - of: container/ContentTemplateSequence/TemplateIdentifier/value-form
    given: {parent.ValueType: CONTAINER, MappingResource: DCMR}
    keeps: {TemplateIdentifier: 1500}
    breaks: {TemplateIdentifier: TID 1500}

  - of: table_content_item/TabulatedValuesSequence/TableRowDefinitionSequence/TableRowNumber/value-order
    iod: extensible_sr
    given: {parent.parent.ValueType: TABLE}
    keeps: [{TableRowNumber: 1}, {TableRowNumber: 2}]
    breaks: [{TableRowNumber: 2}, {TableRowNumber: 1}]

  - of: table_content_item/TabulatedValuesSequence/TableRowDefinitionSequence/TableRowNumber/value-range
    iod: extensible_sr
    given: {parent.parent.ValueType: TABLE, parent.NumberOfTableRows: 2}
    keeps: {TableRowNumber: 2}
    breaks: {TableRowNumber: 3}

  - of: table_content_item/TabulatedValuesSequence/CellValuesSequence/TableRowNumber/value-range
    iod: extensible_sr
    given: {parent.parent.ValueType: TABLE, parent.NumberOfTableRows: 2}
    keeps: {TableRowNumber: 2}
    breaks: {TableRowNumber: 3}

  - of: table_content_item/TabulatedValuesSequence/TableColumnDefinitionSequence/TableColumnNumber/value-order
    iod: extensible_sr
    given: {parent.parent.ValueType: TABLE}
    keeps: [{TableColumnNumber: 1}, {TableColumnNumber: 2}]
    breaks: [{TableColumnNumber: 2}, {TableColumnNumber: 1}]

  - of: table_content_item/TabulatedValuesSequence/TableColumnDefinitionSequence/TableColumnNumber/value-range
    iod: extensible_sr
    given: {parent.parent.ValueType: TABLE, parent.NumberOfTableColumns: 2}
    keeps: {TableColumnNumber: 2}
    breaks: {TableColumnNumber: 3}

  - of: table_content_item/TabulatedValuesSequence/CellValuesSequence/TableColumnNumber/value-range
    iod: extensible_sr
    given: {parent.parent.ValueType: TABLE, parent.NumberOfTableColumns: 2}
    keeps: {TableColumnNumber: 2}
    breaks: {TableColumnNumber: 3}

  - of: table_content_item/TabulatedValuesSequence/CellValuesSequence/TableRowNumber/value-order
    iod: extensible_sr
    given: {parent.parent.ValueType: TABLE}
    keeps: [{TableRowNumber: 1, TableColumnNumber: 2}, {TableRowNumber: 2, TableColumnNumber: 1}]
    breaks: [{TableRowNumber: 2, TableColumnNumber: 1}, {TableRowNumber: 1, TableColumnNumber: 2}]

  - of: table_content_item/TabulatedValuesSequence/CellValuesSequence/TableColumnNumber/value-order
    iod: extensible_sr
    given: {parent.parent.ValueType: TABLE}
    keeps: [{TableRowNumber: 1, TableColumnNumber: 1}, {TableRowNumber: 1, TableColumnNumber: 2}]
    breaks: [{TableRowNumber: 1, TableColumnNumber: 2}, {TableRowNumber: 1, TableColumnNumber: 1}]

  - of: table_content_item/TabulatedValuesSequence/CellValuesSequence/SelectorAttributeVR/value-count
    iod: extensible_sr
    given: {parent.parent.ValueType: TABLE, SelectorAttributeVR: DS, TableRowNumber: 1,
      TableColumnNumber: 1}
    keeps: {SelectorDSValue: 1}
    breaks: {SelectorDSValue: [1, 2]}

  - of: table_content_item/TabulatedValuesSequence/CellValuesSequence/SelectorAttributeVR/value-count.2
    iod: extensible_sr
    given: {parent.parent.ValueType: TABLE, SelectorAttributeVR: DS, TableColumnNumber: 1,
      parent.NumberOfTableRows: 1}
    keeps: {SelectorDSValue: 1}
    breaks: {SelectorDSValue: [1, 2]}

  - of: table_content_item/TabulatedValuesSequence/CellValuesSequence/SelectorAttributeVR/value-count.3
    iod: extensible_sr
    given: {parent.parent.ValueType: TABLE, SelectorAttributeVR: DS, TableRowNumber: 1,
      parent.NumberOfTableColumns: 1}
    keeps: {SelectorDSValue: 1}
    breaks: {SelectorDSValue: [1, 2]}

  - of: table_content_item/TabulatedValuesSequence/CellValuesSequence/ReferencedContentItemIdentifier/item-reference
    at: sr_document_content
    iod: extensible_sr
    keeps: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: NUM},
      {RelationshipType: CONTAINS, ValueType: TABLE,
      TabulatedValuesSequence: [{CellValuesSequence: [{ReferencedContentItemIdentifier: [1,
      1]}]}]}]}
    breaks: {ValueType: CONTAINER, ContentSequence: [{RelationshipType: CONTAINS, ValueType: NUM},
      {RelationshipType: CONTAINS, ValueType: TABLE,
      TabulatedValuesSequence: [{CellValuesSequence: [{ReferencedContentItemIdentifier: [1,
      7]}]}]}]}

  - of: encapsulated_document/ContentTemplateSequence/TemplateIdentifier/value-form
    given: {MappingResource: DCMR}
    keeps: {TemplateIdentifier: 1500}
    breaks: {TemplateIdentifier: TID 1500}

  - of: sr_document_general/CurrentRequestedProcedureEvidenceSequence/required
    iod: comprehensive_sr
    given: {ContentSequence: [{RelationshipType: CONTAINS, ValueType: IMAGE,
      ReferencedSOPSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}]}]}
    keeps: {CurrentRequestedProcedureEvidenceSequence: [{StudyInstanceUID: 1.1}]}
    breaks: {}

  - of: temporal_coordinates/ReferencedSamplePositions/forbidden
    iod: comprehensive_3d_sr
    given: {ValueType: TCOORD}
    keeps: {ReferencedSamplePositions: 1, ContentSequence: [{RelationshipType: SELECTED FROM,
      ValueType: WAVEFORM, ReferencedSOPSequence: [{ReferencedWaveformChannels: [1, 1, 1, 2]}]}]}
    breaks: {ReferencedSamplePositions: 1, ContentSequence: [{RelationshipType: SELECTED FROM,
      ValueType: WAVEFORM, ReferencedSOPSequence: [{ReferencedWaveformChannels: [1, 1, 2, 1]}]}]}

  - of: document_content/ValueType/sr-content
    iod: basic_text_sr
    keeps: {ValueType: TEXT}
    breaks: {ValueType: SCOORD3D}

  - of: document_content/ValueType/sr-content.2
    iod: enhanced_sr
    keeps: {ValueType: TEXT}
    breaks: {ValueType: SCOORD3D}

  - of: document_content/ValueType/sr-content.2
    iod: comprehensive_sr
    keeps: {ValueType: TEXT}
    breaks: {ValueType: SCOORD3D}

  - of: document_content/ValueType/enumerated
    iod: extensible_sr
    keeps: {ValueType: TEXT}
    breaks: {ValueType: PICTURE}

  - of: key_object_document/IdenticalDocumentsSequence/required
    given: {CurrentRequestedProcedureEvidenceSequence: [{StudyInstanceUID: 1.1},
      {StudyInstanceUID: 1.2}]}
    keeps: {IdenticalDocumentsSequence: [{StudyInstanceUID: 1.2,
      ReferencedSeriesSequence: [{ReferencedSOPSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.9}]}]}]}
    breaks: {}

  - of: document_content/ConceptNameCodeSequence/required
    at: sr_document_content
    iod: comprehensive_3d_sr
    given: {ValueType: CONTAINER, SOPClassUID: 1.2.840.10008.5.1.4.1.1.88.34}
    keeps: {ConceptNameCodeSequence: 126000^DCM}
    breaks: {}

  - of: numeric_measurement/MeasuredValueSequence/items
    iod: comprehensive_3d_sr
    given: {ValueType: NUM}
    keeps: {MeasuredValueSequence: [{NumericValue: 1}]}
    breaks: {MeasuredValueSequence: [{NumericValue: 1}, {NumericValue: 2}]}

  - of: numeric_measurement/MeasuredValueSequence/NumericValue/check
    iod: comprehensive_3d_sr
    given: {parent.ValueType: NUM}
    keeps: {NumericValue: 1}
    breaks: {NumericValue: [1, 2]}

  - of: numeric_measurement/MeasuredValueSequence/FloatingPointValue/check
    iod: comprehensive_3d_sr
    given: {parent.ValueType: NUM}
    keeps: {FloatingPointValue: 1}
    breaks: {FloatingPointValue: [1, 2]}

  - of: numeric_measurement/MeasuredValueSequence/RationalNumeratorValue/check
    iod: comprehensive_3d_sr
    given: {parent.ValueType: NUM}
    keeps: {RationalNumeratorValue: 1}
    breaks: {RationalNumeratorValue: [1, 2]}

  - of: numeric_measurement/MeasuredValueSequence/RationalDenominatorValue/check
    iod: comprehensive_3d_sr
    given: {parent.ValueType: NUM, RationalNumeratorValue: 1}
    keeps: {RationalDenominatorValue: 1}
    breaks: {RationalDenominatorValue: [1, 2]}

  - of: three_d_spatial_coordinates/GraphicData/graphic-points
    iod: comprehensive_3d_sr
    given: {ValueType: SCOORD3D}
    keeps: {GraphicType: MULTIPOINT, GraphicData: [1, 2, 3, 4, 5, 6]}
    breaks: {GraphicType: MULTIPOINT, GraphicData: [1, 2, 3, 4]}

  - of: table_content_item/TabulatedValuesSequence/items
    iod: extensible_sr
    given: {ValueType: TABLE}
    keeps: {TabulatedValuesSequence: [{NumberOfTableRows: 1}]}
    breaks: {TabulatedValuesSequence: [{NumberOfTableRows: 1}, {NumberOfTableRows: 1}]}

  - of: sop_instance_reference/ReferencedSOPInstanceUID/item-reference
    at: sr_document_general/ReferencedInstanceSequence
    iod: comprehensive_3d_sr
    given: {ReferencedSOPClassUID: 2.16.840.1.113883.1.7.2,
      PurposeOfReferenceCodeSequence: 121331^DCM,
      top.HL7StructuredDocumentReferenceSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}
