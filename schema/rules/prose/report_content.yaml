# Structured reports: their IODs, modules and content items (PS3.3 A.35, C.17, C.18).
version: 1
rules:
  - id: attribute-barred
    message: this IOD has no relationships by reference
    section: PS3.3 A.35.1.3.1.2
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods: basic_text_sr
    within: ContentSequence
    require: absent(this)

  - id: sr-content
    message: this IOD does not allow the relationship between these two value types
    section: PS3.3 Table A.35.1-2
    keyword: RelationshipType
    tables: document_relationship
    iods: basic_text_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    when: >-
      has_value(this) and not source in ("NUM", "SCOORD", "SCOORD3D", "TCOORD", "TABLE") and not
      target in ("NUM", "SCOORD", "SCOORD3D", "TCOORD", "TABLE") and has_value(source) and
      has_value(target)
    require: >-
      (this == "CONTAINS" and source == "CONTAINER" and target in ("TEXT", "CODE", "DATETIME",
      "DATE", "TIME", "UIDREF", "PNAME", "COMPOSITE", "IMAGE", "WAVEFORM", "CONTAINER")) or (this ==
      "HAS OBS CONTEXT" and source == "CONTAINER" and target in ("TEXT", "CODE", "DATETIME", "DATE",
      "TIME", "UIDREF", "PNAME", "COMPOSITE", "CONTAINER")) or (this == "HAS ACQ CONTEXT" and source
      in ("CONTAINER", "IMAGE", "WAVEFORM", "COMPOSITE") and target in ("TEXT", "CODE", "DATETIME",
      "DATE", "TIME", "UIDREF", "PNAME")) or (this == "HAS CONCEPT MOD" and target in ("TEXT",
      "CODE")) or (this == "HAS PROPERTIES" and source == "TEXT" and target in ("TEXT", "CODE",
      "DATETIME", "DATE", "TIME", "UIDREF", "PNAME", "IMAGE", "WAVEFORM", "COMPOSITE")) or (this ==
      "HAS PROPERTIES" and source == "PNAME" and target in ("TEXT", "CODE", "DATETIME", "DATE",
      "TIME", "UIDREF", "PNAME")) or (this == "INFERRED FROM" and source == "TEXT" and target in
      ("TEXT", "CODE", "DATETIME", "DATE", "TIME", "UIDREF", "PNAME", "IMAGE", "WAVEFORM",
      "COMPOSITE"))

  - id: attribute-barred
    message: this IOD has no relationships by reference
    section: PS3.3 A.35.2.3.1.2
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods: enhanced_sr
    within: ContentSequence
    require: absent(this)

  - id: sr-content
    message: this IOD does not allow the relationship between these two value types
    section: PS3.3 Table A.35.2-2
    keyword: RelationshipType
    tables: document_relationship
    iods: enhanced_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    when: >-
      has_value(this) and not source in ("SCOORD3D", "TABLE") and not target in ("SCOORD3D",
      "TABLE") and has_value(source) and has_value(target)
    require: >-
      (this == "CONTAINS" and source == "CONTAINER" and target in ("TEXT", "CODE", "NUM",
      "DATETIME", "DATE", "TIME", "UIDREF", "PNAME", "SCOORD", "TCOORD", "COMPOSITE", "IMAGE",
      "WAVEFORM", "CONTAINER")) or (this == "HAS OBS CONTEXT" and source == "CONTAINER" and target
      in ("TEXT", "CODE", "NUM", "DATETIME", "DATE", "TIME", "UIDREF", "PNAME", "COMPOSITE",
      "CONTAINER")) or (this == "HAS ACQ CONTEXT" and source in ("CONTAINER", "IMAGE", "WAVEFORM",
      "COMPOSITE", "NUM") and target in ("TEXT", "CODE", "NUM", "DATETIME", "DATE", "TIME",
      "UIDREF", "PNAME")) or (this == "HAS CONCEPT MOD" and target in ("TEXT", "CODE")) or (this ==
      "HAS PROPERTIES" and source in ("TEXT", "CODE", "NUM") and target in ("TEXT", "CODE", "NUM",
      "DATETIME", "DATE", "TIME", "UIDREF", "PNAME", "IMAGE", "WAVEFORM", "COMPOSITE", "SCOORD",
      "TCOORD")) or (this == "HAS PROPERTIES" and source == "PNAME" and target in ("TEXT", "CODE",
      "DATETIME", "DATE", "TIME", "UIDREF", "PNAME")) or (this == "INFERRED FROM" and source in
      ("TEXT", "CODE", "NUM") and target in ("TEXT", "CODE", "NUM", "DATETIME", "DATE", "TIME",
      "UIDREF", "PNAME", "IMAGE", "WAVEFORM", "COMPOSITE", "SCOORD", "TCOORD")) or (this ==
      "SELECTED FROM" and source == "SCOORD" and target == "IMAGE") or (this == "SELECTED FROM" and
      source == "TCOORD" and target in ("SCOORD", "IMAGE", "WAVEFORM"))

  - id: attribute-barred
    message: this IOD allows the relationship only by value
    section: PS3.3 A.35.3.3.1.2
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods: comprehensive_sr
    within: ContentSequence
    when: RelationshipType in ("CONTAINS", "HAS CONCEPT MOD")
    require: absent(this)

  - id: sr-content
    message: this IOD does not allow the relationship between these two value types
    section: PS3.3 Table A.35.3-2
    keyword: RelationshipType
    tables: document_relationship
    iods: comprehensive_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    when: >-
      has_value(this) and not source in ("SCOORD3D", "TABLE") and not target in ("SCOORD3D",
      "TABLE") and has_value(source) and has_value(target)
    require: >-
      (this == "CONTAINS" and source == "CONTAINER" and target in ("TEXT", "CODE", "NUM",
      "DATETIME", "DATE", "TIME", "UIDREF", "PNAME", "SCOORD", "TCOORD", "COMPOSITE", "IMAGE",
      "WAVEFORM", "CONTAINER")) or (this == "HAS OBS CONTEXT" and source in ("TEXT", "CODE", "NUM",
      "CONTAINER") and target in ("TEXT", "CODE", "NUM", "DATETIME", "DATE", "TIME", "UIDREF",
      "PNAME", "COMPOSITE")) or (this == "HAS OBS CONTEXT" and source == "CONTAINER" and target ==
      "CONTAINER") or (this == "HAS ACQ CONTEXT" and source in ("CONTAINER", "IMAGE", "WAVEFORM",
      "COMPOSITE", "NUM") and target in ("TEXT", "CODE", "NUM", "DATETIME", "DATE", "TIME",
      "UIDREF", "PNAME", "CONTAINER")) or (this == "HAS CONCEPT MOD" and target in ("TEXT", "CODE"))
      or (this == "HAS PROPERTIES" and source in ("TEXT", "CODE", "NUM") and target in ("TEXT",
      "CODE", "NUM", "DATETIME", "DATE", "TIME", "UIDREF", "PNAME", "IMAGE", "WAVEFORM",
      "COMPOSITE", "SCOORD", "TCOORD", "CONTAINER")) or (this == "HAS PROPERTIES" and source ==
      "PNAME" and target in ("TEXT", "CODE", "DATETIME", "DATE", "TIME", "UIDREF", "PNAME")) or
      (this == "INFERRED FROM" and source in ("TEXT", "CODE", "NUM") and target in ("TEXT", "CODE",
      "NUM", "DATETIME", "DATE", "TIME", "UIDREF", "PNAME", "IMAGE", "WAVEFORM", "COMPOSITE",
      "SCOORD", "TCOORD", "CONTAINER")) or (this == "SELECTED FROM" and source == "SCOORD" and
      target == "IMAGE") or (this == "SELECTED FROM" and source == "TCOORD" and target in ("SCOORD",
      "IMAGE", "WAVEFORM"))

  - id: sr-content
    message: >-
      this IOD does not allow the relationship between the value types of the parent and of the item
      referred to
    section: PS3.3 Table A.35.3-2
    keyword: RelationshipType
    tables: document_relationship
    iods: comprehensive_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: content_type(item.ReferencedContentItemIdentifier)
    when: >-
      this in ("HAS OBS CONTEXT", "HAS ACQ CONTEXT", "HAS PROPERTIES", "INFERRED FROM", "SELECTED
      FROM") and has_value(source) and content_found(item.ReferencedContentItemIdentifier) and not
      source in ("SCOORD3D", "TABLE") and not target in ("SCOORD3D", "TABLE")
    require: >-
      (this == "HAS OBS CONTEXT" and source in ("TEXT", "CODE", "NUM", "CONTAINER") and target in
      ("TEXT", "CODE", "NUM", "DATETIME", "DATE", "TIME", "UIDREF", "PNAME", "COMPOSITE")) or (this
      == "HAS OBS CONTEXT" and source == "CONTAINER" and target == "CONTAINER") or (this == "HAS ACQ
      CONTEXT" and source in ("CONTAINER", "IMAGE", "WAVEFORM", "COMPOSITE", "NUM") and target in
      ("TEXT", "CODE", "NUM", "DATETIME", "DATE", "TIME", "UIDREF", "PNAME", "CONTAINER")) or (this
      == "HAS PROPERTIES" and source in ("TEXT", "CODE", "NUM") and target in ("TEXT", "CODE",
      "NUM", "DATETIME", "DATE", "TIME", "UIDREF", "PNAME", "IMAGE", "WAVEFORM", "COMPOSITE",
      "SCOORD", "TCOORD", "CONTAINER")) or (this == "HAS PROPERTIES" and source == "PNAME" and
      target in ("TEXT", "CODE", "DATETIME", "DATE", "TIME", "UIDREF", "PNAME")) or (this ==
      "INFERRED FROM" and source in ("TEXT", "CODE", "NUM") and target in ("TEXT", "CODE", "NUM",
      "DATETIME", "DATE", "TIME", "UIDREF", "PNAME", "IMAGE", "WAVEFORM", "COMPOSITE", "SCOORD",
      "TCOORD", "CONTAINER")) or (this == "SELECTED FROM" and source == "SCOORD" and target ==
      "IMAGE") or (this == "SELECTED FROM" and source == "TCOORD" and target in ("SCOORD", "IMAGE",
      "WAVEFORM"))

  - id: sr-content
    message: this IOD has no content items of this type
    section: PS3.3 A.35.4.3.1.1
    keyword: ValueType
    tables: document_content
    iods: key_object_selection_document
    require: >-
      not this in ("NUM", "DATE", "TIME", "DATETIME", "SCOORD", "SCOORD3D", "TCOORD", "TABLE")

  - id: attribute-barred
    message: this IOD has no relationships by reference
    section: PS3.3 A.35.4.3.1.2
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods: key_object_selection_document
    within: ContentSequence
    require: absent(this)

  - id: sr-content
    message: this IOD does not allow the relationship between these two value types
    section: PS3.3 Table A.35.4-2
    note: The terms after the first 3 are rows of TID 1003, 1204, which the table lacks.
    keyword: RelationshipType
    tables: document_relationship
    iods: key_object_selection_document
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    when: >-
      has_value(this) and not source in ("NUM", "DATETIME", "DATE", "TIME", "SCOORD", "SCOORD3D",
      "TCOORD", "TABLE") and not target in ("NUM", "DATETIME", "DATE", "TIME", "SCOORD", "SCOORD3D",
      "TCOORD", "TABLE") and has_value(source) and has_value(target)
    require: >-
      (this == "CONTAINS" and source == "CONTAINER" and target in ("TEXT", "IMAGE", "WAVEFORM",
      "COMPOSITE")) or (this == "HAS OBS CONTEXT" and source == "CONTAINER" and target in ("TEXT",
      "CODE", "UIDREF", "PNAME", "CONTAINER")) or (this == "HAS CONCEPT MOD" and source ==
      "CONTAINER" and target == "CODE") or (this == "HAS CONCEPT MOD" and source == "CODE" and
      target == "CODE" and has_code(item.ConceptNameCodeSequence, "121046", "DCM")) or (this == "HAS
      CONCEPT MOD" and source == "CODE" and target == "TEXT" and
      has_code(item.ConceptNameCodeSequence, "128775", "DCM"))

  - id: iod-value
    message: the root must name its template, TID 2010 of DCMR
    section: PS3.3 A.35.4.3.1.3
    note: The template is not extensible, so no private one can stand for it.
    keyword: ContentTemplateSequence
    iods: key_object_selection_document
    require: >-
      present(top.ContentTemplateSequence) and not any(x.MappingResource != "DCMR" or
      x.TemplateIdentifier != "2010" for x in top.ContentTemplateSequence)

  - id: sr-content
    message: this IOD has no content items of this type
    section: PS3.3 A.35.5.3.1.2
    keyword: ValueType
    tables: document_content
    iods: mammography_cad_sr
    require: not this in ("DATETIME", "WAVEFORM", "SCOORD3D", "TCOORD", "TABLE")

  - id: attribute-barred
    message: this IOD allows the relationship only by value
    section: PS3.3 A.35.5.3.1.3
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods: mammography_cad_sr
    within: ContentSequence
    when: RelationshipType in ("CONTAINS", "HAS OBS CONTEXT", "HAS ACQ CONTEXT", "HAS CONCEPT MOD")
    require: absent(this)

  - id: sr-content
    message: this IOD does not allow the relationship between these two value types
    section: PS3.3 Table A.35.5-2
    note: The terms after the first 8 are rows of TID 1004, 1005, which the table lacks.
    keyword: RelationshipType
    tables: document_relationship
    iods: mammography_cad_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    when: >-
      has_value(this) and not source in ("DATETIME", "WAVEFORM", "SCOORD3D", "TCOORD", "TABLE") and
      not target in ("DATETIME", "WAVEFORM", "SCOORD3D", "TCOORD", "TABLE") and has_value(source)
      and has_value(target)
    require: >-
      (this == "CONTAINS" and source == "CONTAINER" and target in ("CODE", "NUM", "SCOORD", "IMAGE",
      "CONTAINER", "TEXT", "DATE")) or (this == "HAS OBS CONTEXT" and source in ("TEXT", "CODE",
      "NUM", "CONTAINER") and target in ("TEXT", "CODE", "NUM", "DATE", "TIME", "PNAME", "UIDREF",
      "COMPOSITE")) or (this == "HAS OBS CONTEXT" and source == "CONTAINER" and target ==
      "CONTAINER") or (this == "HAS ACQ CONTEXT" and source == "IMAGE" and target in ("TEXT",
      "CODE", "DATE", "TIME", "NUM", "UIDREF")) or (this == "HAS CONCEPT MOD" and source in
      ("CONTAINER", "CODE", "NUM", "COMPOSITE") and target in ("TEXT", "CODE")) or (this == "HAS
      PROPERTIES" and source in ("TEXT", "CODE", "NUM") and target in ("CONTAINER", "TEXT", "CODE",
      "NUM", "DATE", "IMAGE", "SCOORD", "UIDREF")) or (this == "INFERRED FROM" and source in
      ("CODE", "NUM") and target in ("CODE", "NUM", "SCOORD", "CONTAINER", "TEXT", "IMAGE")) or
      (this == "SELECTED FROM" and source == "SCOORD" and target == "IMAGE") or (this == "HAS OBS
      CONTEXT" and source == "CODE" and target == "CONTAINER" and
      has_code(item.ConceptNameCodeSequence, "121000", "DCM")) or (this == "HAS CONCEPT MOD" and
      source == "TEXT" and target == "TEXT" and has_code(item.ConceptNameCodeSequence, "110190",
      "DCM"))

  - id: sr-content
    message: >-
      this IOD does not allow the relationship between the value types of the parent and of the item
      referred to
    section: PS3.3 Table A.35.5-2
    keyword: RelationshipType
    tables: document_relationship
    iods: mammography_cad_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: content_type(item.ReferencedContentItemIdentifier)
    when: >-
      this in ("HAS PROPERTIES", "INFERRED FROM", "SELECTED FROM") and has_value(source) and
      content_found(item.ReferencedContentItemIdentifier) and not source in ("DATETIME", "WAVEFORM",
      "SCOORD3D", "TCOORD", "TABLE") and not target in ("DATETIME", "WAVEFORM", "SCOORD3D",
      "TCOORD", "TABLE")
    require: >-
      (this == "HAS PROPERTIES" and source in ("TEXT", "CODE", "NUM") and target in ("CONTAINER",
      "TEXT", "CODE", "NUM", "DATE", "IMAGE", "SCOORD", "UIDREF")) or (this == "INFERRED FROM" and
      source in ("CODE", "NUM") and target in ("CODE", "NUM", "SCOORD", "CONTAINER", "TEXT",
      "IMAGE")) or (this == "SELECTED FROM" and source == "SCOORD" and target == "IMAGE")

  - id: iod-value
    message: the root must name its template, TID 4000 of DCMR
    section: PS3.3 A.35.5.3.1.1
    note: The template is not extensible, so no private one can stand for it.
    keyword: ContentTemplateSequence
    iods: mammography_cad_sr
    require: >-
      present(top.ContentTemplateSequence) and not any(x.MappingResource != "DCMR" or
      x.TemplateIdentifier != "4000" for x in top.ContentTemplateSequence)

  - id: code-fixed
    message: the title must be (111036, DCM), as TID 4000 has it
    section: PS3.3 A.35.5.3.1.1
    keyword: ConceptNameCodeSequence
    iods: mammography_cad_sr
    when: has_value(top.ConceptNameCodeSequence)
    require: has_code(top.ConceptNameCodeSequence, "111036", "DCM")

  - id: sr-content
    message: this IOD has no content items of this type
    section: PS3.3 A.35.6.3.1.2
    keyword: ValueType
    tables: document_content
    iods: chest_cad_sr
    require: not this in ("DATETIME", "SCOORD3D", "TABLE")

  - id: attribute-barred
    message: this IOD allows the relationship only by value
    section: PS3.3 A.35.6.3.1.3
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods: chest_cad_sr
    within: ContentSequence
    when: RelationshipType in ("CONTAINS", "HAS OBS CONTEXT", "HAS ACQ CONTEXT", "HAS CONCEPT MOD")
    require: absent(this)

  - id: sr-content
    message: this IOD does not allow the relationship between these two value types
    section: PS3.3 Table A.35.6-2
    note: The terms after the first 9 are rows of TID 1004, 1005, 4020, which the table lacks.
    keyword: RelationshipType
    tables: document_relationship
    iods: chest_cad_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    when: >-
      has_value(this) and not source in ("DATETIME", "SCOORD3D", "TABLE") and not target in
      ("DATETIME", "SCOORD3D", "TABLE") and has_value(source) and has_value(target)
    require: >-
      (this == "CONTAINS" and source == "CONTAINER" and target in ("CODE", "NUM", "IMAGE",
      "CONTAINER")) or (this == "HAS OBS CONTEXT" and source in ("TEXT", "CODE", "NUM", "CONTAINER")
      and target in ("TEXT", "CODE", "NUM", "DATE", "TIME", "PNAME", "UIDREF", "COMPOSITE")) or
      (this == "HAS OBS CONTEXT" and source == "CONTAINER" and target == "CONTAINER") or (this ==
      "HAS ACQ CONTEXT" and source in ("IMAGE", "WAVEFORM") and target in ("TEXT", "CODE", "DATE",
      "TIME", "NUM")) or (this == "HAS CONCEPT MOD" and source in ("CONTAINER", "CODE", "COMPOSITE",
      "NUM") and target in ("TEXT", "CODE")) or (this == "HAS PROPERTIES" and source in ("TEXT",
      "CODE", "NUM") and target in ("CONTAINER", "TEXT", "CODE", "NUM", "DATE", "IMAGE", "WAVEFORM",
      "SCOORD", "TCOORD", "UIDREF")) or (this == "INFERRED FROM" and source in ("CODE", "NUM") and
      target in ("CODE", "NUM", "IMAGE", "WAVEFORM", "SCOORD", "TCOORD", "CONTAINER", "TEXT")) or
      (this == "SELECTED FROM" and source == "SCOORD" and target == "IMAGE") or (this == "SELECTED
      FROM" and source == "TCOORD" and target in ("SCOORD", "IMAGE", "WAVEFORM")) or (this == "HAS
      OBS CONTEXT" and source == "CODE" and target == "CONTAINER" and
      has_code(item.ConceptNameCodeSequence, "121000", "DCM")) or (this == "CONTAINS" and source ==
      "CONTAINER" and target == "TEXT" and (has_code(item.ConceptNameCodeSequence, "120999", "DCM")
      or has_code(item.ConceptNameCodeSequence, "74711-3", "LN"))) or (this == "HAS ACQ CONTEXT" and
      source == "IMAGE" and target == "UIDREF" and has_code(item.ConceptNameCodeSequence, "112227",
      "DCM")) or (this == "HAS CONCEPT MOD" and source == "TEXT" and target == "TEXT" and
      has_code(item.ConceptNameCodeSequence, "110190", "DCM"))

  - id: sr-content
    message: >-
      this IOD does not allow the relationship between the value types of the parent and of the item
      referred to
    section: PS3.3 Table A.35.6-2
    keyword: RelationshipType
    tables: document_relationship
    iods: chest_cad_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: content_type(item.ReferencedContentItemIdentifier)
    when: >-
      this in ("HAS PROPERTIES", "INFERRED FROM", "SELECTED FROM") and has_value(source) and
      content_found(item.ReferencedContentItemIdentifier) and not source in ("DATETIME", "SCOORD3D",
      "TABLE") and not target in ("DATETIME", "SCOORD3D", "TABLE")
    require: >-
      (this == "HAS PROPERTIES" and source in ("TEXT", "CODE", "NUM") and target in ("CONTAINER",
      "TEXT", "CODE", "NUM", "DATE", "IMAGE", "WAVEFORM", "SCOORD", "TCOORD", "UIDREF")) or (this ==
      "INFERRED FROM" and source in ("CODE", "NUM") and target in ("CODE", "NUM", "IMAGE",
      "WAVEFORM", "SCOORD", "TCOORD", "CONTAINER", "TEXT")) or (this == "SELECTED FROM" and source
      == "SCOORD" and target == "IMAGE") or (this == "SELECTED FROM" and source == "TCOORD" and
      target in ("SCOORD", "IMAGE", "WAVEFORM"))

  - id: iod-value
    message: the root must name its template, TID 4100 of DCMR
    section: PS3.3 A.35.6.3.1.1
    note: The template is not extensible, so no private one can stand for it.
    keyword: ContentTemplateSequence
    iods: chest_cad_sr
    require: >-
      present(top.ContentTemplateSequence) and not any(x.MappingResource != "DCMR" or
      x.TemplateIdentifier != "4100" for x in top.ContentTemplateSequence)

  - id: code-fixed
    message: the title must be (112000, DCM), as TID 4100 has it
    section: PS3.3 A.35.6.3.1.1
    keyword: ConceptNameCodeSequence
    iods: chest_cad_sr
    when: has_value(top.ConceptNameCodeSequence)
    require: has_code(top.ConceptNameCodeSequence, "112000", "DCM")

  - id: sr-content
    message: this IOD has no content items of this type
    section: PS3.3 A.35.7.3.1.3
    keyword: ValueType
    tables: document_content
    iods: procedure_log
    require: not this in ("SCOORD", "SCOORD3D", "TCOORD", "TABLE")

  - id: attribute-barred
    message: this IOD has no relationships by reference
    section: PS3.3 A.35.7.3.1.4
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods: procedure_log
    within: ContentSequence
    require: absent(this)

  - id: sr-content
    message: this IOD does not allow the relationship between these two value types
    section: PS3.3 Table A.35.7-2
    note: >-
      The terms after the first 7 are rows of TID 300, 315, 1000, 1004, 1007, 3010, 3105, 3108,
      3112, which the table lacks.
    keyword: RelationshipType
    tables: document_relationship
    iods: procedure_log
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    when: >-
      has_value(this) and not source in ("SCOORD", "SCOORD3D", "TCOORD", "TABLE") and not target in
      ("SCOORD", "SCOORD3D", "TCOORD", "TABLE") and has_value(source) and has_value(target)
    require: >-
      (this == "CONTAINS" and source == "CONTAINER" and target in ("TEXT", "CODE", "NUM", "PNAME",
      "COMPOSITE", "IMAGE", "WAVEFORM")) or (this == "HAS OBS CONTEXT" and target in ("TEXT",
      "CODE", "NUM", "DATETIME", "UIDREF", "PNAME")) or (this == "HAS OBS CONTEXT" and source ==
      "CONTAINER" and target == "CONTAINER") or (this == "HAS ACQ CONTEXT" and source in
      ("CONTAINER", "IMAGE", "WAVEFORM", "COMPOSITE") and target in ("TEXT", "CODE", "NUM",
      "DATETIME", "DATE", "TIME", "UIDREF", "PNAME")) or (this == "HAS CONCEPT MOD" and target in
      ("TEXT", "CODE")) or (this == "HAS PROPERTIES" and source in ("TEXT", "CODE", "NUM",
      "DATETIME", "DATE", "TIME", "UIDREF", "PNAME", "COMPOSITE", "IMAGE", "WAVEFORM") and target in
      ("TEXT", "CODE", "NUM", "DATETIME", "UIDREF", "PNAME")) or (this == "INFERRED FROM" and source
      in ("TEXT", "CODE", "NUM") and target in ("IMAGE", "WAVEFORM", "COMPOSITE")) or (this == "HAS
      ACQ CONTEXT" and source == "CODE" and target == "CODE" and
      (has_code(item.ConceptNameCodeSequence, "363704007", "SCT") or
      has_code(item.ConceptNameCodeSequence, "371439000", "SCT"))) or (this == "HAS OBS CONTEXT" and
      source in ("CODE", "COMPOSITE", "IMAGE", "NUM", "PNAME", "TEXT", "WAVEFORM") and target ==
      "COMPOSITE" and has_code(item.ConceptNameCodeSequence, "121002", "DCM")) or (this == "HAS OBS
      CONTEXT" and source in ("CODE", "COMPOSITE", "IMAGE", "NUM", "PNAME", "TEXT", "WAVEFORM") and
      target == "CONTAINER" and has_code(item.ConceptNameCodeSequence, "121000", "DCM")) or (this ==
      "HAS OBS CONTEXT" and source in ("CODE", "COMPOSITE", "IMAGE", "NUM", "PNAME", "TEXT",
      "WAVEFORM") and target == "DATE" and has_code(item.ConceptNameCodeSequence, "121031", "DCM"))
      or (this == "HAS PROPERTIES" and source == "CODE" and target == "DATE" and
      has_code(item.ConceptNameCodeSequence, "121031", "DCM")) or (this == "HAS PROPERTIES" and
      source == "TEXT" and target == "IMAGE" and has_code(item.ConceptNameCodeSequence, "121080",
      "DCM")) or (this == "HAS PROPERTIES" and source == "CODE" and target == "IMAGE") or (this ==
      "INFERRED FROM" and source in ("COMPOSITE", "IMAGE", "PNAME", "WAVEFORM") and target in
      ("COMPOSITE", "IMAGE", "WAVEFORM")) or (this == "INFERRED FROM" and source == "NUM" and target
      in ("CODE", "NUM", "TEXT"))

  - id: implied-value
    message: the table of this IOD lacks the relationship, though one of its templates has it
    section: PS3.3 Table A.35.7-2
    note: >-
      A warning, since the two conflict, and no concept name shows whether this is the row of the
      template.
    severity: warning
    keyword: RelationshipType
    tables: document_relationship
    iods: procedure_log
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    require: >-
      not ((this == "HAS PROPERTIES" and source == "CODE" and target == "IMAGE") or (this ==
      "INFERRED FROM" and source in ("COMPOSITE", "IMAGE", "PNAME", "WAVEFORM") and target in
      ("COMPOSITE", "IMAGE", "WAVEFORM")) or (this == "INFERRED FROM" and source == "NUM" and target
      in ("CODE", "NUM", "TEXT")))

  - id: sr-content
    message: this IOD has no content items of this type
    section: PS3.3 A.35.8.3.1.2
    keyword: ValueType
    tables: document_content
    iods: x_ray_radiation_dose_sr
    require: not this in ("DATE", "TIME", "WAVEFORM", "SCOORD", "SCOORD3D", "TCOORD", "TABLE")

  - id: attribute-barred
    message: this IOD has no relationships by reference
    section: PS3.3 A.35.8.3.1.3
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods: x_ray_radiation_dose_sr
    within: ContentSequence
    require: absent(this)

  - id: sr-content
    message: this IOD does not allow the relationship between these two value types
    section: PS3.3 Table A.35.8-2
    note: The terms after the first 8 are rows of TID 10002, 10003, which the table lacks.
    keyword: RelationshipType
    tables: document_relationship
    iods: x_ray_radiation_dose_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    when: >-
      has_value(this) and not source in ("DATE", "TIME", "WAVEFORM", "SCOORD", "SCOORD3D", "TCOORD",
      "TABLE") and not target in ("DATE", "TIME", "WAVEFORM", "SCOORD", "SCOORD3D", "TCOORD",
      "TABLE") and has_value(source) and has_value(target)
    require: >-
      (this == "CONTAINS" and source == "CONTAINER" and target in ("TEXT", "CODE", "NUM",
      "DATETIME", "UIDREF", "PNAME", "IMAGE", "COMPOSITE", "CONTAINER")) or (this == "HAS OBS
      CONTEXT" and source == "CONTAINER" and target in ("DATETIME", "CODE", "TEXT", "UIDREF",
      "PNAME", "CONTAINER")) or (this == "HAS OBS CONTEXT" and source in ("TEXT", "CODE", "NUM") and
      target in ("TEXT", "CODE", "NUM", "DATETIME", "UIDREF", "PNAME", "COMPOSITE")) or (this ==
      "HAS ACQ CONTEXT" and source in ("CONTAINER", "IMAGE", "COMPOSITE") and target in ("TEXT",
      "CODE", "NUM", "DATETIME", "UIDREF", "PNAME", "CONTAINER")) or (this == "HAS CONCEPT MOD" and
      target in ("TEXT", "CODE")) or (this == "HAS PROPERTIES" and source in ("TEXT", "CODE", "NUM")
      and target in ("TEXT", "CODE", "NUM", "DATETIME", "UIDREF", "PNAME", "IMAGE", "COMPOSITE",
      "CONTAINER")) or (this == "HAS PROPERTIES" and source == "PNAME" and target in ("TEXT",
      "CODE", "DATETIME", "UIDREF", "PNAME")) or (this == "INFERRED FROM" and source in ("TEXT",
      "CODE", "NUM") and target in ("TEXT", "CODE", "NUM", "DATETIME", "UIDREF", "IMAGE",
      "COMPOSITE", "CONTAINER")) or (this == "CONTAINS" and source == "CODE" and target == "CODE"
      and has_code(item.ConceptNameCodeSequence, "113946", "DCM")) or (this == "HAS PROPERTIES" and
      source == "CONTAINER" and target == "NUM" and has_code(item.ConceptNameCodeSequence, "128756",
      "DCM"))

  - id: sr-content
    message: this IOD has no content items of this type
    section: PS3.3 A.35.9.3.1.1
    keyword: ValueType
    tables: document_content
    iods: spectacle_prescription_report
    require: >-
      not this in ("DATE", "TIME", "DATETIME", "UIDREF", "PNAME", "COMPOSITE", "IMAGE", "WAVEFORM",
      "SCOORD", "SCOORD3D", "TCOORD", "TABLE")

  - id: attribute-barred
    message: this IOD has no relationships by reference
    section: PS3.3 A.35.9.3.1.2
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods: spectacle_prescription_report
    within: ContentSequence
    require: absent(this)

  - id: sr-content
    message: this IOD does not allow the relationship between these two value types
    section: PS3.3 Table A.35.9-2
    keyword: RelationshipType
    tables: document_relationship
    iods: spectacle_prescription_report
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    when: >-
      has_value(this) and not source in ("DATETIME", "DATE", "TIME", "UIDREF", "PNAME", "COMPOSITE",
      "IMAGE", "WAVEFORM", "SCOORD", "SCOORD3D", "TCOORD", "TABLE") and not target in ("DATETIME",
      "DATE", "TIME", "UIDREF", "PNAME", "COMPOSITE", "IMAGE", "WAVEFORM", "SCOORD", "SCOORD3D",
      "TCOORD", "TABLE") and has_value(source) and has_value(target)
    require: >-
      (this == "CONTAINS" and source == "CONTAINER" and target in ("CONTAINER", "CODE", "NUM",
      "TEXT"))

  - id: iod-value
    message: the root must name its template, TID 2020
    section: PS3.3 A.35.9.3.1.3
    keyword: ContentTemplateSequence
    iods: spectacle_prescription_report
    require: >-
      present(top.ContentTemplateSequence) and not any(x.MappingResource == "DCMR" and
      has_value(x.TemplateIdentifier) and x.TemplateIdentifier != "2020" for x in
      top.ContentTemplateSequence)

  - id: code-fixed
    message: the title must be (111671, DCM), as TID 2020 has it
    section: PS3.3 A.35.9.3.1.3
    keyword: ConceptNameCodeSequence
    iods: spectacle_prescription_report
    when: has_value(top.ConceptNameCodeSequence)
    require: has_code(top.ConceptNameCodeSequence, "111671", "DCM")

  - id: sr-content
    message: this IOD has no content items of this type
    section: PS3.3 A.35.10.3.1.2
    keyword: ValueType
    tables: document_content
    iods: colon_cad_sr
    require: not this in ("DATETIME", "WAVEFORM", "TABLE")

  - id: attribute-barred
    message: this IOD allows the relationship only by value
    section: PS3.3 A.35.10.3.1.3
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods: colon_cad_sr
    within: ContentSequence
    when: >-
      RelationshipType in ("CONTAINS", "HAS PROPERTIES", "HAS OBS CONTEXT", "SELECTED FROM", "HAS
      CONCEPT MOD")
    require: absent(this)

  - id: sr-content
    message: this IOD does not allow the relationship between these two value types
    section: PS3.3 Table A.35.10-2
    note: The terms after the first 9 are rows of TID 300, 321, 1004, 1005, which the table lacks.
    keyword: RelationshipType
    tables: document_relationship
    iods: colon_cad_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    when: >-
      has_value(this) and not source in ("DATETIME", "WAVEFORM", "TABLE") and not target in
      ("DATETIME", "WAVEFORM", "TABLE") and has_value(source) and has_value(target)
    require: >-
      (this == "CONTAINS" and source == "CONTAINER" and target in ("CODE", "NUM", "IMAGE",
      "CONTAINER", "UIDREF", "DATE", "TIME")) or (this == "HAS OBS CONTEXT" and source in ("TEXT",
      "CODE", "NUM", "CONTAINER") and target in ("TEXT", "CODE", "NUM", "DATE", "TIME", "PNAME",
      "UIDREF", "COMPOSITE")) or (this == "HAS OBS CONTEXT" and source == "CONTAINER" and target ==
      "CONTAINER") or (this == "HAS ACQ CONTEXT" and source == "IMAGE" and target in ("TEXT",
      "CODE", "DATE", "TIME", "NUM", "CONTAINER")) or (this == "HAS CONCEPT MOD" and source in
      ("CONTAINER", "CODE", "COMPOSITE", "NUM") and target in ("TEXT", "CODE")) or (this == "HAS
      PROPERTIES" and source in ("TEXT", "CODE", "NUM") and target in ("CONTAINER", "TEXT", "CODE",
      "NUM", "DATE", "IMAGE", "SCOORD", "SCOORD3D", "UIDREF")) or (this == "INFERRED FROM" and
      source in ("CODE", "NUM") and target in ("CODE", "NUM", "IMAGE", "SCOORD", "SCOORD3D",
      "CONTAINER", "TEXT")) or (this == "SELECTED FROM" and source == "SCOORD" and target ==
      "IMAGE") or (this == "SELECTED FROM" and source == "TCOORD" and target in ("SCOORD",
      "SCOORD3D", "IMAGE", "WAVEFORM")) or (this == "HAS OBS CONTEXT" and source in ("CODE", "NUM")
      and target == "CONTAINER" and has_code(item.ConceptNameCodeSequence, "121000", "DCM")) or
      (this == "CONTAINS" and source == "CONTAINER" and target == "TEXT" and
      (has_code(item.ConceptNameCodeSequence, "120999", "DCM") or
      has_code(item.ConceptNameCodeSequence, "74711-3", "LN"))) or (this == "INFERRED FROM" and
      source == "NUM" and target == "COMPOSITE" and has_code(item.ConceptNameCodeSequence, "126100",
      "DCM")) or (this == "HAS CONCEPT MOD" and source == "TEXT" and target == "TEXT" and
      has_code(item.ConceptNameCodeSequence, "110190", "DCM")) or (this == "CONTAINS" and source ==
      "CODE" and target == "NUM") or (this == "INFERRED FROM" and source == "NUM" and target ==
      "TCOORD")

  - id: implied-value
    message: the table of this IOD lacks the relationship, though one of its templates has it
    section: PS3.3 Table A.35.10-2
    note: >-
      A warning, since the two conflict, and no concept name shows whether this is the row of the
      template.
    severity: warning
    keyword: RelationshipType
    tables: document_relationship
    iods: colon_cad_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    require: >-
      not ((this == "CONTAINS" and source == "CODE" and target == "NUM") or (this == "INFERRED FROM"
      and source == "NUM" and target == "TCOORD"))

  - id: sr-content
    message: >-
      this IOD does not allow the relationship between the value types of the parent and of the item
      referred to
    section: PS3.3 Table A.35.10-2
    keyword: RelationshipType
    tables: document_relationship
    iods: colon_cad_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: content_type(item.ReferencedContentItemIdentifier)
    when: >-
      this in ("HAS ACQ CONTEXT", "INFERRED FROM") and has_value(source) and
      content_found(item.ReferencedContentItemIdentifier) and not source in ("DATETIME", "WAVEFORM",
      "TABLE") and not target in ("DATETIME", "WAVEFORM", "TABLE")
    require: >-
      (this == "HAS ACQ CONTEXT" and source == "IMAGE" and target in ("TEXT", "CODE", "DATE",
      "TIME", "NUM", "CONTAINER")) or (this == "INFERRED FROM" and source in ("CODE", "NUM") and
      target in ("CODE", "NUM", "IMAGE", "SCOORD", "SCOORD3D", "CONTAINER", "TEXT"))

  - id: iod-value
    message: the root must name its template, TID 4120 of DCMR
    section: PS3.3 A.35.10.3.1.1
    note: The template is not extensible, so no private one can stand for it.
    keyword: ContentTemplateSequence
    iods: colon_cad_sr
    require: >-
      present(top.ContentTemplateSequence) and not any(x.MappingResource != "DCMR" or
      x.TemplateIdentifier != "4120" for x in top.ContentTemplateSequence)

  - id: code-fixed
    message: the title must be (112220, DCM), as TID 4120 has it
    section: PS3.3 A.35.10.3.1.1
    keyword: ConceptNameCodeSequence
    iods: colon_cad_sr
    when: has_value(top.ConceptNameCodeSequence)
    require: has_code(top.ConceptNameCodeSequence, "112220", "DCM")

  - id: sr-content
    message: this IOD has no content items of this type
    section: PS3.3 A.35.11.3.1.1
    keyword: ValueType
    tables: document_content
    iods: macular_grid_thickness_and_volume_report
    require: >-
      not this in ("TIME", "DATETIME", "COMPOSITE", "WAVEFORM", "SCOORD", "SCOORD3D", "TCOORD",
      "TABLE")

  - id: attribute-barred
    message: this IOD has no relationships by reference
    section: PS3.3 A.35.11.3.1.2
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods: macular_grid_thickness_and_volume_report
    within: ContentSequence
    require: absent(this)

  - id: sr-content
    message: this IOD does not allow the relationship between these two value types
    section: PS3.3 Table A.35.11-2
    note: The terms after the first 5 are rows of TID 1003, 1005, 1015, which the table lacks.
    keyword: RelationshipType
    tables: document_relationship
    iods: macular_grid_thickness_and_volume_report
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    when: >-
      has_value(this) and not source in ("DATETIME", "TIME", "COMPOSITE", "WAVEFORM", "SCOORD",
      "SCOORD3D", "TCOORD", "TABLE") and not target in ("DATETIME", "TIME", "COMPOSITE", "WAVEFORM",
      "SCOORD", "SCOORD3D", "TCOORD", "TABLE") and has_value(source) and has_value(target)
    require: >-
      (this == "HAS OBS CONTEXT" and source == "CONTAINER" and target in ("CODE", "PNAME", "TEXT",
      "UIDREF", "DATE", "NUM", "CONTAINER")) or (this == "CONTAINS" and source == "CONTAINER" and
      target in ("CONTAINER", "NUM", "TEXT", "CODE")) or (this == "HAS CONCEPT MOD" and target ==
      "CODE") or (this == "HAS OBS CONTEXT" and source == "NUM" and target == "TEXT") or (this ==
      "INFERRED FROM" and source == "NUM" and target == "IMAGE") or (this == "HAS CONCEPT MOD" and
      source == "CODE" and target == "TEXT" and has_code(item.ConceptNameCodeSequence, "128775",
      "DCM")) or (this == "HAS PROPERTIES" and source == "CODE" and target == "NUM" and
      has_code(item.ConceptNameCodeSequence, "C54627", "NCIt")) or (this == "HAS CONCEPT MOD" and
      source == "TEXT" and target == "TEXT" and has_code(item.ConceptNameCodeSequence, "110190",
      "DCM"))

  - id: iod-value
    message: the root must name its template, TID 2100
    section: PS3.3 A.35.11.3.1.3
    keyword: ContentTemplateSequence
    iods: macular_grid_thickness_and_volume_report
    require: >-
      present(top.ContentTemplateSequence) and not any(x.MappingResource == "DCMR" and
      has_value(x.TemplateIdentifier) and x.TemplateIdentifier != "2100" for x in
      top.ContentTemplateSequence)

  - id: code-fixed
    message: the title must be (111690, DCM), as TID 2100 has it
    section: PS3.3 A.35.11.3.1.3
    keyword: ConceptNameCodeSequence
    iods: macular_grid_thickness_and_volume_report
    when: has_value(top.ConceptNameCodeSequence)
    require: has_code(top.ConceptNameCodeSequence, "111690", "DCM")

  - id: sr-content
    message: this IOD has no content items of this type
    section: PS3.3 A.35.12.3.1.2
    keyword: ValueType
    tables: document_content
    iods: implantation_plan_sr_document
    require: not this in ("TIME", "DATETIME", "WAVEFORM", "SCOORD", "SCOORD3D", "TCOORD", "TABLE")

  - id: sr-content
    message: this IOD does not allow the relationship between these two value types
    section: PS3.3 Table A.35.12-2
    keyword: RelationshipType
    tables: document_relationship
    iods: implantation_plan_sr_document
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    when: >-
      has_value(this) and not source in ("DATETIME", "TIME", "WAVEFORM", "SCOORD", "SCOORD3D",
      "TCOORD", "TABLE") and not target in ("DATETIME", "TIME", "WAVEFORM", "SCOORD", "SCOORD3D",
      "TCOORD", "TABLE") and has_value(source) and has_value(target)
    require: >-
      (this == "CONTAINS" and source == "CONTAINER" and target in ("TEXT", "CODE", "NUM", "UIDREF",
      "COMPOSITE", "IMAGE", "CONTAINER")) or (this == "HAS OBS CONTEXT" and source == "CONTAINER"
      and target in ("TEXT", "CODE", "NUM", "DATE", "UIDREF", "PNAME", "COMPOSITE", "CONTAINER")) or
      (this == "HAS CONCEPT MOD" and target in ("TEXT", "CODE")) or (this == "HAS PROPERTIES" and
      source in ("TEXT", "CODE", "NUM", "IMAGE", "UIDREF", "COMPOSITE") and target in ("TEXT",
      "CODE", "NUM", "UIDREF", "IMAGE", "COMPOSITE"))

  - id: sr-content
    message: >-
      this IOD does not allow the relationship between the value types of the parent and of the item
      referred to
    section: PS3.3 Table A.35.12-2
    keyword: RelationshipType
    tables: document_relationship
    iods: implantation_plan_sr_document
    within: ContentSequence
    let:
      source: parent.ValueType
      target: content_type(item.ReferencedContentItemIdentifier)
    when: >-
      this in ("CONTAINS", "HAS OBS CONTEXT", "HAS CONCEPT MOD", "HAS PROPERTIES") and
      has_value(source) and content_found(item.ReferencedContentItemIdentifier) and not source in
      ("DATETIME", "TIME", "WAVEFORM", "SCOORD", "SCOORD3D", "TCOORD", "TABLE") and not target in
      ("DATETIME", "TIME", "WAVEFORM", "SCOORD", "SCOORD3D", "TCOORD", "TABLE")
    require: >-
      (this == "CONTAINS" and source == "CONTAINER" and target in ("TEXT", "CODE", "NUM", "UIDREF",
      "COMPOSITE", "IMAGE", "CONTAINER")) or (this == "HAS OBS CONTEXT" and source == "CONTAINER"
      and target in ("TEXT", "CODE", "NUM", "DATE", "UIDREF", "PNAME", "COMPOSITE", "CONTAINER")) or
      (this == "HAS CONCEPT MOD" and target in ("TEXT", "CODE")) or (this == "HAS PROPERTIES" and
      source in ("TEXT", "CODE", "NUM", "IMAGE", "UIDREF", "COMPOSITE") and target in ("TEXT",
      "CODE", "NUM", "UIDREF", "IMAGE", "COMPOSITE"))

  - id: iod-value
    message: the root must name its template, TID 7000
    section: PS3.3 A.35.12.3.1.1
    keyword: ContentTemplateSequence
    iods: implantation_plan_sr_document
    require: >-
      present(top.ContentTemplateSequence) and not any(x.MappingResource == "DCMR" and
      has_value(x.TemplateIdentifier) and x.TemplateIdentifier != "7000" for x in
      top.ContentTemplateSequence)

  - id: code-fixed
    message: the title must be (112345, DCM), as TID 7000 has it
    section: PS3.3 A.35.12.3.1.1
    keyword: ConceptNameCodeSequence
    iods: implantation_plan_sr_document
    when: has_value(top.ConceptNameCodeSequence)
    require: has_code(top.ConceptNameCodeSequence, "112345", "DCM")

  - id: sr-content
    message: this IOD has no content items of this type
    section: PS3.3 A.35.13.3.1.1
    keyword: ValueType
    tables: document_content
    iods: comprehensive_3d_sr
    require: not this == "TABLE"

  - id: attribute-barred
    message: this IOD allows the relationship only by value
    section: PS3.3 A.35.13.3.1.2
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods: comprehensive_3d_sr
    within: ContentSequence
    when: RelationshipType in ("CONTAINS", "HAS CONCEPT MOD")
    require: absent(this)

  - id: sr-content
    message: this IOD does not allow the relationship between these two value types
    section: PS3.3 Table A.35.13-2
    keyword: RelationshipType
    tables: document_relationship
    iods: comprehensive_3d_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    when: >-
      has_value(this) and not source == "TABLE" and not target == "TABLE" and has_value(source) and
      has_value(target)
    require: >-
      (this == "CONTAINS" and source == "CONTAINER" and target in ("TEXT", "CODE", "NUM",
      "DATETIME", "DATE", "TIME", "UIDREF", "PNAME", "SCOORD", "SCOORD3D", "TCOORD", "COMPOSITE",
      "IMAGE", "WAVEFORM", "CONTAINER")) or (this == "HAS OBS CONTEXT" and source in ("TEXT",
      "CODE", "NUM", "CONTAINER") and target in ("TEXT", "CODE", "NUM", "DATETIME", "DATE", "TIME",
      "UIDREF", "PNAME", "COMPOSITE")) or (this == "HAS OBS CONTEXT" and source == "CONTAINER" and
      target == "CONTAINER") or (this == "HAS ACQ CONTEXT" and source in ("CONTAINER", "IMAGE",
      "WAVEFORM", "COMPOSITE", "NUM") and target in ("TEXT", "CODE", "NUM", "DATETIME", "DATE",
      "TIME", "UIDREF", "PNAME", "CONTAINER")) or (this == "HAS CONCEPT MOD" and target in ("TEXT",
      "CODE")) or (this == "HAS PROPERTIES" and source in ("TEXT", "CODE", "NUM") and target in
      ("TEXT", "CODE", "NUM", "DATETIME", "DATE", "TIME", "UIDREF", "PNAME", "IMAGE", "WAVEFORM",
      "COMPOSITE", "SCOORD", "SCOORD3D", "TCOORD", "CONTAINER")) or (this == "HAS PROPERTIES" and
      source == "PNAME" and target in ("TEXT", "CODE", "DATETIME", "DATE", "TIME", "UIDREF",
      "PNAME")) or (this == "INFERRED FROM" and source in ("TEXT", "CODE", "NUM") and target in
      ("TEXT", "CODE", "NUM", "DATETIME", "DATE", "TIME", "UIDREF", "PNAME", "IMAGE", "WAVEFORM",
      "COMPOSITE", "SCOORD", "SCOORD3D", "TCOORD", "CONTAINER")) or (this == "SELECTED FROM" and
      source == "SCOORD" and target == "IMAGE") or (this == "SELECTED FROM" and source == "TCOORD"
      and target in ("SCOORD", "SCOORD3D", "IMAGE", "WAVEFORM"))

  - id: sr-content
    message: >-
      this IOD does not allow the relationship between the value types of the parent and of the item
      referred to
    section: PS3.3 Table A.35.13-2
    keyword: RelationshipType
    tables: document_relationship
    iods: comprehensive_3d_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: content_type(item.ReferencedContentItemIdentifier)
    when: >-
      this in ("HAS OBS CONTEXT", "HAS ACQ CONTEXT", "HAS PROPERTIES", "INFERRED FROM", "SELECTED
      FROM") and has_value(source) and content_found(item.ReferencedContentItemIdentifier) and not
      source == "TABLE" and not target == "TABLE"
    require: >-
      (this == "HAS OBS CONTEXT" and source in ("TEXT", "CODE", "NUM", "CONTAINER") and target in
      ("TEXT", "CODE", "NUM", "DATETIME", "DATE", "TIME", "UIDREF", "PNAME", "COMPOSITE")) or (this
      == "HAS OBS CONTEXT" and source == "CONTAINER" and target == "CONTAINER") or (this == "HAS ACQ
      CONTEXT" and source in ("CONTAINER", "IMAGE", "WAVEFORM", "COMPOSITE", "NUM") and target in
      ("TEXT", "CODE", "NUM", "DATETIME", "DATE", "TIME", "UIDREF", "PNAME", "CONTAINER")) or (this
      == "HAS PROPERTIES" and source in ("TEXT", "CODE", "NUM") and target in ("TEXT", "CODE",
      "NUM", "DATETIME", "DATE", "TIME", "UIDREF", "PNAME", "IMAGE", "WAVEFORM", "COMPOSITE",
      "SCOORD", "SCOORD3D", "TCOORD", "CONTAINER")) or (this == "HAS PROPERTIES" and source ==
      "PNAME" and target in ("TEXT", "CODE", "DATETIME", "DATE", "TIME", "UIDREF", "PNAME")) or
      (this == "INFERRED FROM" and source in ("TEXT", "CODE", "NUM") and target in ("TEXT", "CODE",
      "NUM", "DATETIME", "DATE", "TIME", "UIDREF", "PNAME", "IMAGE", "WAVEFORM", "COMPOSITE",
      "SCOORD", "SCOORD3D", "TCOORD", "CONTAINER")) or (this == "SELECTED FROM" and source ==
      "SCOORD" and target == "IMAGE") or (this == "SELECTED FROM" and source == "TCOORD" and target
      in ("SCOORD", "SCOORD3D", "IMAGE", "WAVEFORM"))

  - id: sr-content
    message: this IOD has no content items of this type
    section: PS3.3 A.35.14.3.1.2
    keyword: ValueType
    tables: document_content
    iods: radiopharmaceutical_radiation_dose_sr
    require: >-
      not this in ("DATE", "TIME", "COMPOSITE", "IMAGE", "WAVEFORM", "SCOORD", "SCOORD3D", "TCOORD",
      "TABLE")

  - id: attribute-barred
    message: this IOD has no relationships by reference
    section: PS3.3 A.35.14.3.1.3
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods: radiopharmaceutical_radiation_dose_sr
    within: ContentSequence
    require: absent(this)

  - id: sr-content
    message: this IOD does not allow the relationship between these two value types
    section: PS3.3 Table A.35.14-2
    note: The terms after the first 7 are rows of TID 1004, 10022, which the table lacks.
    keyword: RelationshipType
    tables: document_relationship
    iods: radiopharmaceutical_radiation_dose_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    when: >-
      has_value(this) and not source in ("DATE", "TIME", "COMPOSITE", "IMAGE", "WAVEFORM", "SCOORD",
      "SCOORD3D", "TCOORD", "TABLE") and not target in ("DATE", "TIME", "COMPOSITE", "IMAGE",
      "WAVEFORM", "SCOORD", "SCOORD3D", "TCOORD", "TABLE") and has_value(source) and
      has_value(target)
    require: >-
      (this == "CONTAINS" and source == "CONTAINER" and target in ("TEXT", "CODE", "NUM",
      "DATETIME", "UIDREF", "PNAME", "CONTAINER")) or (this == "HAS OBS CONTEXT" and source in
      ("TEXT", "CODE", "NUM") and target in ("TEXT", "CODE", "NUM", "DATETIME", "UIDREF", "PNAME"))
      or (this == "HAS OBS CONTEXT" and source == "CONTAINER" and target == "CONTAINER") or (this ==
      "HAS ACQ CONTEXT" and source == "CONTAINER" and target in ("TEXT", "CODE", "NUM", "DATETIME",
      "UIDREF", "PNAME", "CONTAINER")) or (this == "HAS CONCEPT MOD" and target in ("TEXT", "CODE"))
      or (this == "HAS PROPERTIES" and source in ("TEXT", "CODE", "NUM", "PNAME") and target in
      ("TEXT", "CODE", "NUM", "DATETIME", "UIDREF", "PNAME", "CONTAINER")) or (this == "INFERRED
      FROM" and source in ("TEXT", "CODE", "NUM") and target in ("TEXT", "CODE", "NUM", "DATETIME",
      "UIDREF", "CONTAINER")) or (this == "HAS OBS CONTEXT" and source == "NUM" and target ==
      "CONTAINER" and has_code(item.ConceptNameCodeSequence, "121000", "DCM")) or (this ==
      "CONTAINS" and source == "TEXT" and target == "TEXT" and
      (has_code(item.ConceptNameCodeSequence, "113512", "DCM") or
      has_code(item.ConceptNameCodeSequence, "113513", "DCM") or
      has_code(item.ConceptNameCodeSequence, "113514", "DCM")))

  - id: sr-content
    message: only a CONTAINER may have the relationship CONTAINS
    section: PS3.3 Table A.35.15-2
    keyword: RelationshipType
    tables: document_relationship
    iods: extensible_sr
    within: ContentSequence
    when: this == "CONTAINS" and has_value(parent.ValueType)
    require: parent.ValueType == "CONTAINER"

  - id: sr-content
    message: this IOD has no content items of this type
    section: PS3.3 A.35.16.3.1.1
    keyword: ValueType
    tables: document_content
    iods: acquisition_context_sr
    require: not this in ("COMPOSITE", "IMAGE", "WAVEFORM", "SCOORD", "TCOORD", "TABLE")

  - id: attribute-barred
    message: this IOD has no relationships by reference
    section: PS3.3 A.35.16.3.1.2
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods: acquisition_context_sr
    within: ContentSequence
    require: absent(this)

  - id: sr-content
    message: this IOD does not allow the relationship between these two value types
    section: PS3.3 Table A.35.16-2
    note: The terms after the first 5 are rows of TID 8182, which the table lacks.
    keyword: RelationshipType
    tables: document_relationship
    iods: acquisition_context_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    when: >-
      has_value(this) and not source in ("COMPOSITE", "IMAGE", "WAVEFORM", "SCOORD", "TCOORD",
      "TABLE") and not target in ("COMPOSITE", "IMAGE", "WAVEFORM", "SCOORD", "TCOORD", "TABLE") and
      has_value(source) and has_value(target)
    require: >-
      (this == "CONTAINS" and source == "CONTAINER" and target in ("CODE", "CONTAINER", "DATETIME",
      "NUM", "PNAME", "TEXT", "TIME", "UIDREF")) or (this == "HAS OBS CONTEXT" and source ==
      "CONTAINER" and target in ("CODE", "DATE", "DATETIME", "NUM", "PNAME", "TEXT", "TIME",
      "UIDREF", "CONTAINER")) or (this == "HAS OBS CONTEXT" and source == "CODE" and target ==
      "CODE") or (this == "HAS CONCEPT MOD" and target in ("CODE", "TEXT")) or (this == "HAS
      PROPERTIES" and source == "CODE" and target in ("CODE", "DATETIME", "NUM", "SCOORD3D",
      "TEXT")) or (this == "HAS PROPERTIES" and source == "TEXT" and target == "CODE" and
      has_code(item.ConceptNameCodeSequence, "127414", "DCM"))

  - id: sr-content
    message: this IOD has no content items of this type
    section: PS3.3 A.35.17.3.1.2
    keyword: ValueType
    tables: document_content
    iods: simplified_adult_echo_sr
    require: not this in ("DATE", "TIME", "COMPOSITE", "SCOORD3D", "TABLE")

  - id: attribute-barred
    message: this IOD has no relationships by reference
    section: PS3.3 A.35.17.3.1.3
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods: simplified_adult_echo_sr
    within: ContentSequence
    require: absent(this)

  - id: sr-content
    message: this IOD does not allow the relationship between these two value types
    section: PS3.3 Table A.35.17-2
    note: The terms after the first 8 are rows of TID 5204, 5302, which the table lacks.
    keyword: RelationshipType
    tables: document_relationship
    iods: simplified_adult_echo_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    when: >-
      has_value(this) and not source in ("DATE", "TIME", "COMPOSITE", "SCOORD3D", "TABLE") and not
      target in ("DATE", "TIME", "COMPOSITE", "SCOORD3D", "TABLE") and has_value(source) and
      has_value(target)
    require: >-
      (this == "CONTAINS" and source == "CONTAINER" and target in ("TEXT", "CODE", "NUM",
      "DATETIME", "UIDREF", "PNAME", "CONTAINER")) or (this == "HAS OBS CONTEXT" and source in
      ("TEXT", "CODE", "NUM", "CONTAINER") and target in ("TEXT", "CODE", "NUM", "DATETIME",
      "UIDREF", "PNAME", "CONTAINER")) or (this == "HAS ACQ CONTEXT" and source == "CONTAINER" and
      target in ("TEXT", "CODE", "NUM", "DATETIME", "UIDREF", "PNAME", "CONTAINER")) or (this ==
      "HAS CONCEPT MOD" and target in ("CODE", "TEXT")) or (this == "HAS PROPERTIES" and source in
      ("TEXT", "CODE", "NUM") and target in ("TEXT", "CODE", "NUM", "DATETIME", "UIDREF", "PNAME",
      "CONTAINER")) or (this == "INFERRED FROM" and source in ("TEXT", "CODE", "NUM") and target in
      ("TEXT", "CODE", "NUM", "DATETIME", "UIDREF", "CONTAINER", "IMAGE", "SCOORD", "WAVEFORM",
      "TCOORD")) or (this == "SELECTED FROM" and source == "SCOORD" and target == "IMAGE") or (this
      == "SELECTED FROM" and source == "TCOORD" and target == "WAVEFORM") or (this == "CONTAINS" and
      source == "CONTAINER" and target == "IMAGE" and has_code(item.ConceptNameCodeSequence,
      "125201", "DCM")) or (this == "HAS ACQ CONTEXT" and source == "NUM" and target == "CODE" and
      (has_code(item.ConceptNameCodeSequence, "111031", "DCM") or
      has_code(item.ConceptNameCodeSequence, "399264008", "SCT")))

  - id: iod-value
    message: the root must name its template, TID 5300 of DCMR
    section: PS3.3 A.35.17.3.1.1
    note: The template is not extensible, so no private one can stand for it.
    keyword: ContentTemplateSequence
    iods: simplified_adult_echo_sr
    require: >-
      present(top.ContentTemplateSequence) and not any(x.MappingResource != "DCMR" or
      x.TemplateIdentifier != "5300" for x in top.ContentTemplateSequence)

  - id: code-fixed
    message: the title must be (125200, DCM), as TID 5300 has it
    section: PS3.3 A.35.17.3.1.1
    keyword: ConceptNameCodeSequence
    iods: simplified_adult_echo_sr
    when: has_value(top.ConceptNameCodeSequence)
    require: has_code(top.ConceptNameCodeSequence, "125200", "DCM")

  - id: sr-content
    message: this IOD has no content items of this type
    section: PS3.3 A.35.18.3.1.2
    keyword: ValueType
    tables: document_content
    iods: patient_radiation_dose_sr
    require: not this in ("DATE", "TIME", "WAVEFORM", "SCOORD", "SCOORD3D", "TCOORD", "TABLE")

  - id: attribute-barred
    message: this IOD has no relationships by reference
    section: PS3.3 A.35.18.3.1.3
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods: patient_radiation_dose_sr
    within: ContentSequence
    require: absent(this)

  - id: sr-content
    message: this IOD does not allow the relationship between these two value types
    section: PS3.3 Table A.35.18-2
    note: The terms after the first 8 are rows of TID 10034, which the table lacks.
    keyword: RelationshipType
    tables: document_relationship
    iods: patient_radiation_dose_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    when: >-
      has_value(this) and not source in ("DATE", "TIME", "WAVEFORM", "SCOORD", "SCOORD3D", "TCOORD",
      "TABLE") and not target in ("DATE", "TIME", "WAVEFORM", "SCOORD", "SCOORD3D", "TCOORD",
      "TABLE") and has_value(source) and has_value(target)
    require: >-
      (this == "CONTAINS" and source == "CONTAINER" and target in ("TEXT", "CODE", "NUM",
      "DATETIME", "UIDREF", "PNAME", "IMAGE", "COMPOSITE", "CONTAINER")) or (this == "HAS OBS
      CONTEXT" and source == "CONTAINER" and target in ("DATETIME", "CODE", "TEXT", "UIDREF",
      "PNAME", "CONTAINER")) or (this == "HAS OBS CONTEXT" and source in ("TEXT", "CODE", "NUM",
      "COMPOSITE") and target in ("TEXT", "CODE", "NUM", "DATETIME", "UIDREF", "PNAME",
      "COMPOSITE")) or (this == "HAS ACQ CONTEXT" and source in ("CONTAINER", "IMAGE", "COMPOSITE")
      and target in ("TEXT", "CODE", "NUM", "DATETIME", "UIDREF", "PNAME", "CONTAINER")) or (this ==
      "HAS CONCEPT MOD" and target in ("TEXT", "CODE")) or (this == "HAS PROPERTIES" and source in
      ("TEXT", "CODE", "NUM", "COMPOSITE") and target in ("TEXT", "CODE", "NUM", "DATETIME",
      "UIDREF", "PNAME", "IMAGE", "COMPOSITE", "CONTAINER")) or (this == "HAS PROPERTIES" and source
      == "PNAME" and target in ("TEXT", "CODE", "DATETIME", "UIDREF", "PNAME")) or (this ==
      "INFERRED FROM" and source in ("TEXT", "CODE", "NUM") and target in ("TEXT", "CODE", "NUM",
      "DATETIME", "UIDREF", "IMAGE", "COMPOSITE", "CONTAINER")) or (this == "CONTAINS" and source ==
      "COMPOSITE" and target == "TEXT" and has_code(item.ConceptNameCodeSequence, "121106", "DCM"))

  - id: iod-value
    message: the root must name its template, TID 10030
    section: PS3.3 A.35.18.3.1.1
    keyword: ContentTemplateSequence
    iods: patient_radiation_dose_sr
    require: >-
      present(top.ContentTemplateSequence) and not any(x.MappingResource == "DCMR" and
      has_value(x.TemplateIdentifier) and x.TemplateIdentifier != "10030" for x in
      top.ContentTemplateSequence)

  - id: code-fixed
    message: the title must be (128401, DCM), as TID 10030 has it
    section: PS3.3 A.35.18.3.1.1
    keyword: ConceptNameCodeSequence
    iods: patient_radiation_dose_sr
    when: has_value(top.ConceptNameCodeSequence)
    require: has_code(top.ConceptNameCodeSequence, "128401", "DCM")

  - id: sr-content
    message: this IOD has no content items of this type
    section: PS3.3 A.35.19.3.1.2
    keyword: ValueType
    tables: document_content
    iods: planned_imaging_agent_administration_sr
    require: >-
      not this in ("TIME", "COMPOSITE", "IMAGE", "WAVEFORM", "SCOORD", "SCOORD3D", "TCOORD",
      "TABLE")

  - id: attribute-barred
    message: this IOD has no relationships by reference
    section: PS3.3 A.35.19.3.1.3
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods: planned_imaging_agent_administration_sr
    within: ContentSequence
    require: absent(this)

  - id: sr-content
    message: this IOD does not allow the relationship between these two value types
    section: PS3.3 Table A.35.19-2
    keyword: RelationshipType
    tables: document_relationship
    iods: planned_imaging_agent_administration_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    when: >-
      has_value(this) and not source in ("TIME", "COMPOSITE", "IMAGE", "WAVEFORM", "SCOORD",
      "SCOORD3D", "TCOORD", "TABLE") and not target in ("TIME", "COMPOSITE", "IMAGE", "WAVEFORM",
      "SCOORD", "SCOORD3D", "TCOORD", "TABLE") and has_value(source) and has_value(target)
    require: >-
      (this == "CONTAINS" and source == "CONTAINER" and target in ("TEXT", "CODE", "NUM",
      "DATETIME", "DATE", "UIDREF", "PNAME", "CONTAINER")) or (this == "HAS OBS CONTEXT" and source
      in ("TEXT", "CODE", "NUM", "CONTAINER") and target in ("TEXT", "CODE", "NUM", "DATETIME",
      "DATE", "UIDREF", "PNAME")) or (this == "HAS OBS CONTEXT" and source == "CONTAINER" and target
      == "CONTAINER") or (this == "HAS ACQ CONTEXT" and source in ("CONTAINER", "NUM") and target in
      ("TEXT", "CODE", "NUM", "DATETIME", "DATE", "UIDREF", "PNAME", "CONTAINER")) or (this == "HAS
      CONCEPT MOD" and target in ("TEXT", "CODE")) or (this == "HAS PROPERTIES" and source in
      ("TEXT", "CODE", "NUM") and target in ("TEXT", "CODE", "NUM", "DATETIME", "DATE", "UIDREF",
      "PNAME", "CONTAINER")) or (this == "HAS PROPERTIES" and source == "PNAME" and target in
      ("TEXT", "CODE", "DATETIME", "DATE", "UIDREF", "PNAME")) or (this == "INFERRED FROM" and
      source in ("TEXT", "CODE", "NUM") and target in ("TEXT", "CODE", "NUM", "DATETIME", "DATE",
      "UIDREF", "PNAME", "CONTAINER"))

  - id: iod-value
    message: the root must name its template, TID 11001
    section: PS3.3 A.35.19.3.1.1
    keyword: ContentTemplateSequence
    iods: planned_imaging_agent_administration_sr
    require: >-
      present(top.ContentTemplateSequence) and not any(x.MappingResource == "DCMR" and
      has_value(x.TemplateIdentifier) and x.TemplateIdentifier != "11001" for x in
      top.ContentTemplateSequence)

  - id: code-fixed
    message: the title must be (130226, DCM), as TID 11001 has it
    section: PS3.3 A.35.19.3.1.1
    keyword: ConceptNameCodeSequence
    iods: planned_imaging_agent_administration_sr
    when: has_value(top.ConceptNameCodeSequence)
    require: has_code(top.ConceptNameCodeSequence, "130226", "DCM")

  - id: sr-content
    message: this IOD has no content items of this type
    section: PS3.3 A.35.20.3.1.2
    keyword: ValueType
    tables: document_content
    iods: performed_imaging_agent_administration_sr
    require: not this in ("TIME", "SCOORD", "SCOORD3D", "TCOORD", "TABLE")

  - id: attribute-barred
    message: this IOD has no relationships by reference
    section: PS3.3 A.35.20.3.1.3
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods: performed_imaging_agent_administration_sr
    within: ContentSequence
    require: absent(this)

  - id: sr-content
    message: this IOD does not allow the relationship between these two value types
    section: PS3.3 Table A.35.20-2
    keyword: RelationshipType
    tables: document_relationship
    iods: performed_imaging_agent_administration_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    when: >-
      has_value(this) and not source in ("TIME", "SCOORD", "SCOORD3D", "TCOORD", "TABLE") and not
      target in ("TIME", "SCOORD", "SCOORD3D", "TCOORD", "TABLE") and has_value(source) and
      has_value(target)
    require: >-
      (this == "CONTAINS" and source == "CONTAINER" and target in ("TEXT", "CODE", "NUM",
      "DATETIME", "DATE", "UIDREF", "PNAME", "COMPOSITE", "IMAGE", "WAVEFORM", "CONTAINER")) or
      (this == "HAS OBS CONTEXT" and source in ("TEXT", "CODE", "NUM", "CONTAINER") and target in
      ("TEXT", "CODE", "NUM", "DATETIME", "DATE", "UIDREF", "PNAME", "COMPOSITE")) or (this == "HAS
      OBS CONTEXT" and source == "CONTAINER" and target == "CONTAINER") or (this == "HAS ACQ
      CONTEXT" and source in ("CONTAINER", "IMAGE", "WAVEFORM", "COMPOSITE", "NUM") and target in
      ("TEXT", "CODE", "NUM", "DATETIME", "DATE", "UIDREF", "PNAME", "CONTAINER")) or (this == "HAS
      CONCEPT MOD" and target in ("TEXT", "CODE")) or (this == "HAS PROPERTIES" and source in
      ("TEXT", "CODE", "NUM") and target in ("TEXT", "CODE", "NUM", "DATETIME", "DATE", "UIDREF",
      "PNAME", "IMAGE", "WAVEFORM", "COMPOSITE", "CONTAINER")) or (this == "HAS PROPERTIES" and
      source == "PNAME" and target in ("TEXT", "CODE", "DATETIME", "DATE", "UIDREF", "PNAME")) or
      (this == "INFERRED FROM" and source in ("TEXT", "CODE", "NUM") and target in ("TEXT", "CODE",
      "NUM", "DATETIME", "DATE", "UIDREF", "PNAME", "IMAGE", "WAVEFORM", "COMPOSITE", "CONTAINER"))

  - id: iod-value
    message: the root must name its template, TID 11020
    section: PS3.3 A.35.20.3.1.1
    keyword: ContentTemplateSequence
    iods: performed_imaging_agent_administration_sr
    require: >-
      present(top.ContentTemplateSequence) and not any(x.MappingResource == "DCMR" and
      has_value(x.TemplateIdentifier) and x.TemplateIdentifier != "11020" for x in
      top.ContentTemplateSequence)

  - id: code-fixed
    message: the title must be (130227, DCM), as TID 11020 has it
    section: PS3.3 A.35.20.3.1.1
    keyword: ConceptNameCodeSequence
    iods: performed_imaging_agent_administration_sr
    when: has_value(top.ConceptNameCodeSequence)
    require: has_code(top.ConceptNameCodeSequence, "130227", "DCM")

  - id: sr-content
    message: this IOD has no content items of this type
    section: PS3.3 A.35.21.3.1.1
    keyword: ValueType
    tables: document_content
    iods: rendition_selection_document
    require: >-
      not this in ("NUM", "DATE", "TIME", "DATETIME", "SCOORD", "SCOORD3D", "TCOORD", "TABLE")

  - id: attribute-barred
    message: this IOD has no relationships by reference
    section: PS3.3 A.35.21.3.1.2
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods: rendition_selection_document
    within: ContentSequence
    require: absent(this)

  - id: sr-content
    message: this IOD does not allow the relationship between these two value types
    section: PS3.3 Table A.35.21-2
    note: The terms after the first 3 are rows of TID 1003, 1204, which the table lacks.
    keyword: RelationshipType
    tables: document_relationship
    iods: rendition_selection_document
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    when: >-
      has_value(this) and not source in ("NUM", "DATETIME", "DATE", "TIME", "SCOORD", "SCOORD3D",
      "TCOORD", "TABLE") and not target in ("NUM", "DATETIME", "DATE", "TIME", "SCOORD", "SCOORD3D",
      "TCOORD", "TABLE") and has_value(source) and has_value(target)
    require: >-
      (this == "CONTAINS" and source == "CONTAINER" and target in ("TEXT", "IMAGE", "WAVEFORM",
      "COMPOSITE")) or (this == "HAS OBS CONTEXT" and source == "CONTAINER" and target in ("TEXT",
      "CODE", "UIDREF", "PNAME", "CONTAINER")) or (this == "HAS CONCEPT MOD" and source ==
      "CONTAINER" and target == "CODE") or (this == "HAS CONCEPT MOD" and source == "CODE" and
      target == "CODE" and has_code(item.ConceptNameCodeSequence, "121046", "DCM")) or (this == "HAS
      CONCEPT MOD" and source == "CODE" and target == "TEXT" and
      has_code(item.ConceptNameCodeSequence, "128775", "DCM"))

  - id: iod-value
    message: the root must name its template, TID 2010 of DCMR
    section: PS3.3 A.35.21.3.1.3
    note: The template is not extensible, so no private one can stand for it.
    keyword: ContentTemplateSequence
    iods: rendition_selection_document
    require: >-
      present(top.ContentTemplateSequence) and not any(x.MappingResource != "DCMR" or
      x.TemplateIdentifier != "2010" for x in top.ContentTemplateSequence)

  - id: sr-content
    message: this IOD has no content items of this type
    section: PS3.3 A.35.22.3.1.2
    keyword: ValueType
    tables: document_content
    iods: enhanced_x_ray_radiation_dose_sr
    require: not this in ("DATE", "TIME", "WAVEFORM", "SCOORD", "TCOORD")

  - id: attribute-barred
    message: this IOD has no relationships by reference
    section: PS3.3 A.35.22.3.1.3
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods: enhanced_x_ray_radiation_dose_sr
    within: ContentSequence
    require: absent(this)

  - id: sr-content
    message: this IOD does not allow the relationship between these two value types
    section: PS3.3 Table A.35.22-2
    note: >-
      The terms after the first 8 are rows of TID 10042, 10045, 10049, 10051, which the table lacks.
    keyword: RelationshipType
    tables: document_relationship
    iods: enhanced_x_ray_radiation_dose_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    when: >-
      has_value(this) and not source in ("DATE", "TIME", "WAVEFORM", "SCOORD", "TCOORD") and not
      target in ("DATE", "TIME", "WAVEFORM", "SCOORD", "TCOORD") and has_value(source) and
      has_value(target)
    require: >-
      (this == "CONTAINS" and source == "CONTAINER" and target in ("TEXT", "CODE", "NUM",
      "DATETIME", "UIDREF", "PNAME", "IMAGE", "COMPOSITE", "CONTAINER", "SCOORD3D", "TABLE")) or
      (this == "HAS OBS CONTEXT" and source == "CONTAINER" and target in ("DATETIME", "CODE",
      "TEXT", "UIDREF", "PNAME", "CONTAINER")) or (this == "HAS OBS CONTEXT" and source in ("TEXT",
      "CODE", "NUM", "COMPOSITE") and target in ("TEXT", "CODE", "NUM", "DATETIME", "UIDREF",
      "PNAME", "COMPOSITE")) or (this == "HAS ACQ CONTEXT" and source in ("CONTAINER", "IMAGE",
      "COMPOSITE") and target in ("TEXT", "CODE", "NUM", "DATETIME", "UIDREF", "PNAME",
      "CONTAINER")) or (this == "HAS CONCEPT MOD" and target in ("TEXT", "CODE")) or (this == "HAS
      PROPERTIES" and source in ("TEXT", "CODE", "NUM", "COMPOSITE") and target in ("TEXT", "CODE",
      "NUM", "DATETIME", "UIDREF", "PNAME", "IMAGE", "COMPOSITE", "CONTAINER")) or (this == "HAS
      PROPERTIES" and source == "PNAME" and target in ("TEXT", "CODE", "DATETIME", "UIDREF",
      "PNAME")) or (this == "INFERRED FROM" and source in ("TEXT", "CODE", "NUM") and target in
      ("TEXT", "CODE", "NUM", "DATETIME", "UIDREF", "IMAGE", "COMPOSITE", "CONTAINER")) or (this ==
      "CONTAINS" and source == "CODE" and target == "CODE" and
      has_code(item.ConceptNameCodeSequence, "113946", "DCM")) or (this == "CONTAINS" and source ==
      "CODE" and target == "UIDREF" and has_code(item.ConceptNameCodeSequence, "113769", "DCM")) or
      (this == "HAS PROPERTIES" and source == "SCOORD3D" and target == "CODE" and
      has_code(item.ConceptNameCodeSequence, "130518", "DCM")) or (this == "HAS PROPERTIES" and
      source == "TABLE" and target == "CODE" and has_code(item.ConceptNameCodeSequence, "130510",
      "DCM"))

  - id: iod-value
    message: the root must name its template, TID 10040
    section: PS3.3 A.35.22.3.1.1
    keyword: ContentTemplateSequence
    iods: enhanced_x_ray_radiation_dose_sr
    require: >-
      present(top.ContentTemplateSequence) and not any(x.MappingResource == "DCMR" and
      has_value(x.TemplateIdentifier) and x.TemplateIdentifier != "10040" for x in
      top.ContentTemplateSequence)

  - id: code-fixed
    message: the title must be (113701, DCM), as TID 10040 has it
    section: PS3.3 A.35.22.3.1.1
    keyword: ConceptNameCodeSequence
    iods: enhanced_x_ray_radiation_dose_sr
    when: has_value(top.ConceptNameCodeSequence)
    require: has_code(top.ConceptNameCodeSequence, "113701", "DCM")

  - id: sr-content
    message: this IOD has no content items of this type
    section: PS3.3 A.35.23.3.1.2
    keyword: ValueType
    tables: document_content
    iods: waveform_annotation_sr
    require: not this in ("COMPOSITE", "IMAGE", "SCOORD", "SCOORD3D", "TABLE")

  - id: attribute-barred
    message: this IOD allows the relationship only by value
    section: PS3.3 A.35.23.3.1.3
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods: waveform_annotation_sr
    within: ContentSequence
    when: >-
      RelationshipType in ("CONTAINS", "HAS PROPERTIES", "HAS OBS CONTEXT", "HAS ACQ CONTEXT", "HAS
      CONCEPT MOD")
    require: absent(this)

  - id: sr-content
    message: this IOD does not allow the relationship between these two value types
    section: PS3.3 Table A.35.23-2
    note: The terms after the first 7 are rows of TID 3757, which the table lacks.
    keyword: RelationshipType
    tables: document_relationship
    iods: waveform_annotation_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: item.ValueType
    when: >-
      has_value(this) and not source in ("COMPOSITE", "IMAGE", "SCOORD", "SCOORD3D", "TABLE") and
      not target in ("COMPOSITE", "IMAGE", "SCOORD", "SCOORD3D", "TABLE") and has_value(source) and
      has_value(target)
    require: >-
      (this == "CONTAINS" and source == "CONTAINER" and target in ("TEXT", "CODE", "NUM", "TCOORD",
      "WAVEFORM", "CONTAINER")) or (this == "HAS OBS CONTEXT" and source in ("CONTAINER", "CODE",
      "NUM", "TEXT") and target in ("CODE", "PNAME", "TEXT", "UIDREF", "DATE", "NUM", "CONTAINER"))
      or (this == "HAS ACQ CONTEXT" and source in ("CONTAINER", "WAVEFORM") and target in ("CODE",
      "DATE", "TIME", "DATETIME", "NUM", "UIDREF")) or (this == "HAS CONCEPT MOD" and source in
      ("CONTAINER", "CODE", "NUM", "TEXT") and target in ("TEXT", "CODE")) or (this == "HAS
      PROPERTIES" and source in ("CODE", "NUM", "TEXT") and target in ("CODE", "TEXT", "NUM")) or
      (this == "INFERRED FROM" and source in ("CODE", "NUM", "TEXT") and target in ("WAVEFORM",
      "TCOORD")) or (this == "SELECTED FROM" and source == "TCOORD" and target == "WAVEFORM") or
      (this == "CONTAINS" and source == "WAVEFORM" and target == "CONTAINER" and
      has_code(item.ConceptNameCodeSequence, "130879", "DCM"))

  - id: sr-content
    message: >-
      this IOD does not allow the relationship between the value types of the parent and of the item
      referred to
    section: PS3.3 Table A.35.23-2
    keyword: RelationshipType
    tables: document_relationship
    iods: waveform_annotation_sr
    within: ContentSequence
    let:
      source: parent.ValueType
      target: content_type(item.ReferencedContentItemIdentifier)
    when: >-
      this in ("INFERRED FROM", "SELECTED FROM") and has_value(source) and
      content_found(item.ReferencedContentItemIdentifier) and not source in ("COMPOSITE", "IMAGE",
      "SCOORD", "SCOORD3D", "TABLE") and not target in ("COMPOSITE", "IMAGE", "SCOORD", "SCOORD3D",
      "TABLE")
    require: >-
      (this == "INFERRED FROM" and source in ("CODE", "NUM", "TEXT") and target in ("WAVEFORM",
      "TCOORD")) or (this == "SELECTED FROM" and source == "TCOORD" and target == "WAVEFORM")

  - id: iod-value
    message: the root must name its template, TID 3750
    section: PS3.3 A.35.23.3.1.1
    keyword: ContentTemplateSequence
    iods: waveform_annotation_sr
    require: >-
      present(top.ContentTemplateSequence) and not any(x.MappingResource == "DCMR" and
      has_value(x.TemplateIdentifier) and x.TemplateIdentifier != "3750" for x in
      top.ContentTemplateSequence)

  - id: sr-content
    message: a relationship by reference must not lead to an ancestor
    section: PS3.3 A.35.3.3.1.2, A.35.13.3.1.2, A.35.15.3.1.2
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods: [comprehensive_sr, comprehensive_3d_sr, extensible_sr]
    within: ContentSequence
    when: content_found(this)
    require: not content_encloses(this)

  - id: item-reference
    message: the tree has no content item at this position
    section: PS3.3 Table C.17-6
    note: The other IODs bar references.
    keyword: ReferencedContentItemIdentifier
    tables: document_relationship
    iods:
      - comprehensive_sr
      - comprehensive_3d_sr
      - mammography_cad_sr
      - chest_cad_sr
      - colon_cad_sr
      - waveform_annotation_sr
      - implantation_plan_sr_document
      - extensible_sr
      - encapsulated_pdf
      - encapsulated_cda
      - encapsulated_stl
      - encapsulated_obj
      - encapsulated_mtl
    within: ContentSequence
    when: has_value(this)
    require: content_found(this)

  - id: attribute-demanded
    message: an SCOORD must have a child with the relationship SELECTED FROM
    section: PS3.3 C.18.6
    keyword: ContentSequence
    tables: document_relationship
    when: item.ValueType == "SCOORD"
    require: any(x.RelationshipType == "SELECTED FROM" for x in item.ContentSequence)

  - id: sr-content
    message: the coordinates must be selected from IMAGE
    section: PS3.3 C.18.6
    note: In the other IODs, the table of relationships says so.
    keyword: ContentSequence
    tables: document_relationship
    iods:
      - extensible_sr
      - encapsulated_pdf
      - encapsulated_cda
      - encapsulated_stl
      - encapsulated_obj
      - encapsulated_mtl
    when: >-
      item.ValueType == "SCOORD" and any(x.RelationshipType == "SELECTED FROM" for x in
      item.ContentSequence)
    require: >-
      any(x.ValueType == "IMAGE" or (present(x.ReferencedContentItemIdentifier) and (not
      content_found(x.ReferencedContentItemIdentifier) or
      content_type(x.ReferencedContentItemIdentifier) == "IMAGE")) for x in item.ContentSequence if
      x.RelationshipType == "SELECTED FROM")

  - id: attribute-demanded
    message: a TCOORD must have a child with the relationship SELECTED FROM
    section: PS3.3 C.18.7
    keyword: ContentSequence
    tables: document_relationship
    when: item.ValueType == "TCOORD"
    require: any(x.RelationshipType == "SELECTED FROM" for x in item.ContentSequence)

  - id: sr-content
    message: the coordinates must be selected from SCOORD, SCOORD3D, IMAGE or WAVEFORM
    section: PS3.3 C.18.7
    note: In the other IODs, the table of relationships says so.
    keyword: ContentSequence
    tables: document_relationship
    iods:
      - extensible_sr
      - encapsulated_pdf
      - encapsulated_cda
      - encapsulated_stl
      - encapsulated_obj
      - encapsulated_mtl
    when: >-
      item.ValueType == "TCOORD" and any(x.RelationshipType == "SELECTED FROM" for x in
      item.ContentSequence)
    require: >-
      any(x.ValueType in ("SCOORD", "SCOORD3D", "IMAGE", "WAVEFORM") or
      (present(x.ReferencedContentItemIdentifier) and (not
      content_found(x.ReferencedContentItemIdentifier) or
      content_type(x.ReferencedContentItemIdentifier) in ("SCOORD", "SCOORD3D", "IMAGE",
      "WAVEFORM"))) for x in item.ContentSequence if x.RelationshipType == "SELECTED FROM")

  - id: attribute-demanded
    message: each entry of the log must have an ObservationDateTime
    section: PS3.3 A.35.7.3.1.2
    keyword: ObservationDateTime
    iods: procedure_log
    within: ContentSequence
    when: RelationshipType == "CONTAINS"
    require: present(this)

  - id: value-order
    message: each entry of the log must be later than the one before
    section: PS3.3 A.35.7.3.1.2
    keyword: ObservationDateTime
    iods: procedure_log
    within: ContentSequence
    when: RelationshipType == "CONTAINS" and previous.RelationshipType == "CONTAINS"
    require: >-
      latest(this) >= earliest(previous.ObservationDateTime) and this !=
      previous.ObservationDateTime

  - id: iod-value
    message: CompletionFlag must be COMPLETE
    section: PS3.3 A.35.8.3.1.4
    keyword: CompletionFlag
    iods: x_ray_radiation_dose_sr
    when: has_value(this)
    require: this == "COMPLETE"

  - id: iod-value
    message: each IMAGE of a rendition must be a real-time flow
    section: PS3.3 A.35.21.3.1.1
    keyword: ReferencedSOPClassUID
    tables: image_reference
    iods: rendition_selection_document
    within: ReferencedSOPSequence
    require: matches(this, r"1\.2\.840\.10008\.10\.[0-9]+")

  - id: iod-value
    message: each WAVEFORM of a rendition must be a real-time flow
    section: PS3.3 A.35.21.3.1.1
    keyword: ReferencedSOPClassUID
    tables: waveform_reference
    iods: rendition_selection_document
    within: ReferencedSOPSequence
    require: matches(this, r"1\.2\.840\.10008\.10\.[0-9]+")

  - id: values-disagree
    message: a COMPOSITE must not refer to an image or a waveform
    section: PS3.3 C.17.3.2.1
    keyword: ReferencedSOPClassUID
    tables: composite_object_reference
    within: ReferencedSOPSequence
    require: >-
      not matches(this,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.(4|4\.[134]|9\.[1-8]\..*|77\.1\.[1-4].*|77\.1\.5\.[124-7]|77\.1\.[6-9]|481\.1|(1|2|3|6|7|12|13|14|20|128|130)(\..*)?)")

  - id: values-disagree
    message: an IMAGE must refer to an image
    section: PS3.3 Table C.17.3-7
    keyword: ReferencedSOPClassUID
    tables: image_reference
    within: ReferencedSOPSequence
    require: >-
      not matches(this,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.((9|11|88|104)\..*|66|66\.[123]|67|481\.[3-9])")

  - id: values-disagree
    message: a WAVEFORM must refer to a waveform
    section: PS3.3 C.17.3.2.1
    keyword: ReferencedSOPClassUID
    tables: waveform_reference
    within: ReferencedSOPSequence
    when: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.9\..*")

  - id: value-fixed
    message: the reference must be to a presentation state
    section: PS3.3 Table C.18.4-1
    keyword: ReferencedSOPClassUID
    tables: image_reference
    within: [ReferencedSOPSequence, ReferencedSOPSequence]
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.11\..*")

  - id: value-fixed
    message: the reference must be to a real world value mapping
    section: PS3.3 Table C.18.4-1
    keyword: ReferencedSOPClassUID
    tables: image_reference
    within: [ReferencedSOPSequence, ReferencedRealWorldValueMappingInstanceSequence]
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.67"

  - id: values-disagree
    message: only a COMPLETE document may be VERIFIED
    section: PS3.3 Table C.17-2
    keyword: VerificationFlag
    tables: sr_document_general
    when: CompletionFlag == "PARTIAL"
    require: not this == "VERIFIED"

  - id: item-reference
    message: >-
      neither CurrentRequestedProcedureEvidenceSequence nor PertinentOtherEvidenceSequence lists
      this instance
    section: PS3.3 C.17.2.3
    note: >-
      What belongs to no study cannot be listed, such as an HL7 document, an implant template or a
      defined protocol. With no evidence at all, its row reports a reference in the first four
      levels.
    keyword: ReferencedSOPInstanceUID
    tables: composite_object_reference
    iods:
      - basic_text_sr
      - enhanced_sr
      - comprehensive_sr
      - mammography_cad_sr
      - chest_cad_sr
      - procedure_log
      - x_ray_radiation_dose_sr
      - spectacle_prescription_report
      - colon_cad_sr
      - macular_grid_thickness_and_volume_report
      - implantation_plan_sr_document
      - comprehensive_3d_sr
      - radiopharmaceutical_radiation_dose_sr
      - extensible_sr
      - acquisition_context_sr
      - simplified_adult_echo_sr
      - patient_radiation_dose_sr
      - planned_imaging_agent_administration_sr
      - performed_imaging_agent_administration_sr
      - enhanced_x_ray_radiation_dose_sr
      - waveform_annotation_sr
    within: ReferencedSOPSequence
    when: >-
      has_value(this) and not matches(ReferencedSOPClassUID,
      r"2\.16\.840\.1\.113883\..*|1\.2\.840\.10008\.(3\..*|5\.1\.4\.((38|39|43|44|45)\.1|1\.1\.(200\.[137]|201\.1)))")
      and (present(top.CurrentRequestedProcedureEvidenceSequence) or
      present(top.PertinentOtherEvidenceSequence) or not (any(has_value(a.ReferencedSOPSequence) for
      a in top.ContentSequence) or any(has_value(b.ReferencedSOPSequence) for a in
      top.ContentSequence for b in a.ContentSequence) or any(has_value(c.ReferencedSOPSequence) for
      a in top.ContentSequence for b in a.ContentSequence for c in b.ContentSequence) or
      any(has_value(d.ReferencedSOPSequence) for a in top.ContentSequence for b in a.ContentSequence
      for c in b.ContentSequence for d in c.ContentSequence)))
    require: >-
      any(x.ReferencedSOPInstanceUID == this for s in top.CurrentRequestedProcedureEvidenceSequence
      for r in s.ReferencedSeriesSequence for x in r.ReferencedSOPSequence) or
      any(x.ReferencedSOPInstanceUID == this for s in top.PertinentOtherEvidenceSequence for r in
      s.ReferencedSeriesSequence for x in r.ReferencedSOPSequence) or (has_value(top.SOPInstanceUID)
      and this == top.SOPInstanceUID)

  - id: item-reference
    message: CurrentRequestedProcedureEvidenceSequence does not list this instance
    section: PS3.3 Table C.17.6-2
    keyword: ReferencedSOPInstanceUID
    tables: composite_object_reference
    iods: [key_object_selection_document, rendition_selection_document]
    within: ReferencedSOPSequence
    when: has_value(this) and has_value(top.CurrentRequestedProcedureEvidenceSequence)
    require: >-
      any(x.ReferencedSOPInstanceUID == this for s in top.CurrentRequestedProcedureEvidenceSequence
      for r in s.ReferencedSeriesSequence for x in r.ReferencedSOPSequence)

  - id: item-reference
    message: >-
      neither CurrentRequestedProcedureEvidenceSequence nor PertinentOtherEvidenceSequence lists
      this instance
    section: PS3.3 C.17.2.3
    note: With no evidence at all, its row reports a reference in the first four levels.
    keyword: ReferencedSOPInstanceUID
    tables: image_reference
    iods:
      - basic_text_sr
      - enhanced_sr
      - comprehensive_sr
      - mammography_cad_sr
      - chest_cad_sr
      - procedure_log
      - x_ray_radiation_dose_sr
      - spectacle_prescription_report
      - colon_cad_sr
      - macular_grid_thickness_and_volume_report
      - implantation_plan_sr_document
      - comprehensive_3d_sr
      - radiopharmaceutical_radiation_dose_sr
      - extensible_sr
      - acquisition_context_sr
      - simplified_adult_echo_sr
      - patient_radiation_dose_sr
      - planned_imaging_agent_administration_sr
      - performed_imaging_agent_administration_sr
      - enhanced_x_ray_radiation_dose_sr
      - waveform_annotation_sr
    within: ReferencedSOPSequence
    when: >-
      has_value(this) and (present(top.CurrentRequestedProcedureEvidenceSequence) or
      present(top.PertinentOtherEvidenceSequence) or not (any(has_value(a.ReferencedSOPSequence) for
      a in top.ContentSequence) or any(has_value(b.ReferencedSOPSequence) for a in
      top.ContentSequence for b in a.ContentSequence) or any(has_value(c.ReferencedSOPSequence) for
      a in top.ContentSequence for b in a.ContentSequence for c in b.ContentSequence) or
      any(has_value(d.ReferencedSOPSequence) for a in top.ContentSequence for b in a.ContentSequence
      for c in b.ContentSequence for d in c.ContentSequence)))
    require: >-
      any(x.ReferencedSOPInstanceUID == this for s in top.CurrentRequestedProcedureEvidenceSequence
      for r in s.ReferencedSeriesSequence for x in r.ReferencedSOPSequence) or
      any(x.ReferencedSOPInstanceUID == this for s in top.PertinentOtherEvidenceSequence for r in
      s.ReferencedSeriesSequence for x in r.ReferencedSOPSequence) or (has_value(top.SOPInstanceUID)
      and this == top.SOPInstanceUID)

  - id: item-reference
    message: CurrentRequestedProcedureEvidenceSequence does not list this instance
    section: PS3.3 Table C.17.6-2
    keyword: ReferencedSOPInstanceUID
    tables: image_reference
    iods: [key_object_selection_document, rendition_selection_document]
    within: ReferencedSOPSequence
    when: has_value(this) and has_value(top.CurrentRequestedProcedureEvidenceSequence)
    require: >-
      any(x.ReferencedSOPInstanceUID == this for s in top.CurrentRequestedProcedureEvidenceSequence
      for r in s.ReferencedSeriesSequence for x in r.ReferencedSOPSequence)

  - id: item-reference
    message: >-
      neither CurrentRequestedProcedureEvidenceSequence nor PertinentOtherEvidenceSequence lists
      this instance
    section: PS3.3 C.17.2.3
    note: With no evidence at all, its row reports a reference in the first four levels.
    keyword: ReferencedSOPInstanceUID
    tables: waveform_reference
    iods:
      - basic_text_sr
      - enhanced_sr
      - comprehensive_sr
      - mammography_cad_sr
      - chest_cad_sr
      - procedure_log
      - x_ray_radiation_dose_sr
      - spectacle_prescription_report
      - colon_cad_sr
      - macular_grid_thickness_and_volume_report
      - implantation_plan_sr_document
      - comprehensive_3d_sr
      - radiopharmaceutical_radiation_dose_sr
      - extensible_sr
      - acquisition_context_sr
      - simplified_adult_echo_sr
      - patient_radiation_dose_sr
      - planned_imaging_agent_administration_sr
      - performed_imaging_agent_administration_sr
      - enhanced_x_ray_radiation_dose_sr
      - waveform_annotation_sr
    within: ReferencedSOPSequence
    when: >-
      has_value(this) and (present(top.CurrentRequestedProcedureEvidenceSequence) or
      present(top.PertinentOtherEvidenceSequence) or not (any(has_value(a.ReferencedSOPSequence) for
      a in top.ContentSequence) or any(has_value(b.ReferencedSOPSequence) for a in
      top.ContentSequence for b in a.ContentSequence) or any(has_value(c.ReferencedSOPSequence) for
      a in top.ContentSequence for b in a.ContentSequence for c in b.ContentSequence) or
      any(has_value(d.ReferencedSOPSequence) for a in top.ContentSequence for b in a.ContentSequence
      for c in b.ContentSequence for d in c.ContentSequence)))
    require: >-
      any(x.ReferencedSOPInstanceUID == this for s in top.CurrentRequestedProcedureEvidenceSequence
      for r in s.ReferencedSeriesSequence for x in r.ReferencedSOPSequence) or
      any(x.ReferencedSOPInstanceUID == this for s in top.PertinentOtherEvidenceSequence for r in
      s.ReferencedSeriesSequence for x in r.ReferencedSOPSequence) or (has_value(top.SOPInstanceUID)
      and this == top.SOPInstanceUID)

  - id: item-reference
    message: CurrentRequestedProcedureEvidenceSequence does not list this instance
    section: PS3.3 Table C.17.6-2
    keyword: ReferencedSOPInstanceUID
    tables: waveform_reference
    iods: [key_object_selection_document, rendition_selection_document]
    within: ReferencedSOPSequence
    when: has_value(this) and has_value(top.CurrentRequestedProcedureEvidenceSequence)
    require: >-
      any(x.ReferencedSOPInstanceUID == this for s in top.CurrentRequestedProcedureEvidenceSequence
      for r in s.ReferencedSeriesSequence for x in r.ReferencedSOPSequence)

  - id: item-reference
    message: >-
      neither CurrentRequestedProcedureEvidenceSequence nor PertinentOtherEvidenceSequence lists
      this instance
    section: PS3.3 C.17.2.3
    note: With no evidence at all, its row reports a reference in the first four levels.
    keyword: ReferencedSOPInstanceUID
    tables: image_reference
    iods:
      - basic_text_sr
      - enhanced_sr
      - comprehensive_sr
      - mammography_cad_sr
      - chest_cad_sr
      - procedure_log
      - x_ray_radiation_dose_sr
      - spectacle_prescription_report
      - colon_cad_sr
      - macular_grid_thickness_and_volume_report
      - implantation_plan_sr_document
      - comprehensive_3d_sr
      - radiopharmaceutical_radiation_dose_sr
      - extensible_sr
      - acquisition_context_sr
      - simplified_adult_echo_sr
      - patient_radiation_dose_sr
      - planned_imaging_agent_administration_sr
      - performed_imaging_agent_administration_sr
      - enhanced_x_ray_radiation_dose_sr
      - waveform_annotation_sr
    within: [ReferencedSOPSequence, ReferencedSOPSequence]
    when: >-
      has_value(this) and (present(top.CurrentRequestedProcedureEvidenceSequence) or
      present(top.PertinentOtherEvidenceSequence) or not (any(has_value(a.ReferencedSOPSequence) for
      a in top.ContentSequence) or any(has_value(b.ReferencedSOPSequence) for a in
      top.ContentSequence for b in a.ContentSequence) or any(has_value(c.ReferencedSOPSequence) for
      a in top.ContentSequence for b in a.ContentSequence for c in b.ContentSequence) or
      any(has_value(d.ReferencedSOPSequence) for a in top.ContentSequence for b in a.ContentSequence
      for c in b.ContentSequence for d in c.ContentSequence)))
    require: >-
      any(x.ReferencedSOPInstanceUID == this for s in top.CurrentRequestedProcedureEvidenceSequence
      for r in s.ReferencedSeriesSequence for x in r.ReferencedSOPSequence) or
      any(x.ReferencedSOPInstanceUID == this for s in top.PertinentOtherEvidenceSequence for r in
      s.ReferencedSeriesSequence for x in r.ReferencedSOPSequence) or (has_value(top.SOPInstanceUID)
      and this == top.SOPInstanceUID)

  - id: item-reference
    message: CurrentRequestedProcedureEvidenceSequence does not list this instance
    section: PS3.3 Table C.17.6-2
    keyword: ReferencedSOPInstanceUID
    tables: image_reference
    iods: [key_object_selection_document, rendition_selection_document]
    within: [ReferencedSOPSequence, ReferencedSOPSequence]
    when: has_value(this) and has_value(top.CurrentRequestedProcedureEvidenceSequence)
    require: >-
      any(x.ReferencedSOPInstanceUID == this for s in top.CurrentRequestedProcedureEvidenceSequence
      for r in s.ReferencedSeriesSequence for x in r.ReferencedSOPSequence)

  - id: item-reference
    message: >-
      neither CurrentRequestedProcedureEvidenceSequence nor PertinentOtherEvidenceSequence lists
      this instance
    section: PS3.3 C.17.2.3
    note: With no evidence at all, its row reports a reference in the first four levels.
    keyword: ReferencedSOPInstanceUID
    tables: image_reference
    iods:
      - basic_text_sr
      - enhanced_sr
      - comprehensive_sr
      - mammography_cad_sr
      - chest_cad_sr
      - procedure_log
      - x_ray_radiation_dose_sr
      - spectacle_prescription_report
      - colon_cad_sr
      - macular_grid_thickness_and_volume_report
      - implantation_plan_sr_document
      - comprehensive_3d_sr
      - radiopharmaceutical_radiation_dose_sr
      - extensible_sr
      - acquisition_context_sr
      - simplified_adult_echo_sr
      - patient_radiation_dose_sr
      - planned_imaging_agent_administration_sr
      - performed_imaging_agent_administration_sr
      - enhanced_x_ray_radiation_dose_sr
      - waveform_annotation_sr
    within: [ReferencedSOPSequence, ReferencedRealWorldValueMappingInstanceSequence]
    when: >-
      has_value(this) and (present(top.CurrentRequestedProcedureEvidenceSequence) or
      present(top.PertinentOtherEvidenceSequence) or not (any(has_value(a.ReferencedSOPSequence) for
      a in top.ContentSequence) or any(has_value(b.ReferencedSOPSequence) for a in
      top.ContentSequence for b in a.ContentSequence) or any(has_value(c.ReferencedSOPSequence) for
      a in top.ContentSequence for b in a.ContentSequence for c in b.ContentSequence) or
      any(has_value(d.ReferencedSOPSequence) for a in top.ContentSequence for b in a.ContentSequence
      for c in b.ContentSequence for d in c.ContentSequence)))
    require: >-
      any(x.ReferencedSOPInstanceUID == this for s in top.CurrentRequestedProcedureEvidenceSequence
      for r in s.ReferencedSeriesSequence for x in r.ReferencedSOPSequence) or
      any(x.ReferencedSOPInstanceUID == this for s in top.PertinentOtherEvidenceSequence for r in
      s.ReferencedSeriesSequence for x in r.ReferencedSOPSequence) or (has_value(top.SOPInstanceUID)
      and this == top.SOPInstanceUID)

  - id: item-reference
    message: CurrentRequestedProcedureEvidenceSequence does not list this instance
    section: PS3.3 Table C.17.6-2
    keyword: ReferencedSOPInstanceUID
    tables: image_reference
    iods: [key_object_selection_document, rendition_selection_document]
    within: [ReferencedSOPSequence, ReferencedRealWorldValueMappingInstanceSequence]
    when: has_value(this) and has_value(top.CurrentRequestedProcedureEvidenceSequence)
    require: >-
      any(x.ReferencedSOPInstanceUID == this for s in top.CurrentRequestedProcedureEvidenceSequence
      for r in s.ReferencedSeriesSequence for x in r.ReferencedSOPSequence)

  - id: values-disagree
    message: this instance is in CurrentRequestedProcedureEvidenceSequence too
    section: PS3.3 C.17.2.3
    keyword: ReferencedSOPInstanceUID
    tables: sr_document_general
    within: [PertinentOtherEvidenceSequence, ReferencedSeriesSequence, ReferencedSOPSequence]
    when: has_value(this)
    require: >-
      not any(x.ReferencedSOPInstanceUID == this for s in
      top.CurrentRequestedProcedureEvidenceSequence for r in s.ReferencedSeriesSequence for x in
      r.ReferencedSOPSequence)

  - id: implied-reference
    message: the selection does not refer to this instance
    section: PS3.3 Table C.17.6-2
    severity: warning
    keyword: ReferencedSOPInstanceUID
    tables: key_object_document
    within:
      - CurrentRequestedProcedureEvidenceSequence
      - ReferencedSeriesSequence
      - ReferencedSOPSequence
    when: has_value(this) and has_value(top.ContentSequence)
    require: >-
      any(x.ReferencedSOPInstanceUID == this for c in top.ContentSequence for x in
      c.ReferencedSOPSequence) or any(x.ReferencedSOPInstanceUID == this for c in
      top.ContentSequence for r in c.ReferencedSOPSequence for x in r.ReferencedSOPSequence) or
      any(x.ReferencedSOPInstanceUID == this for c in top.ContentSequence for r in
      c.ReferencedSOPSequence for x in r.ReferencedRealWorldValueMappingInstanceSequence)

  - id: item-reference
    message: IdenticalDocumentsSequence has no duplicate in this study
    section: PS3.3 C.17.6.2.1
    keyword: StudyInstanceUID
    tables: key_object_document
    within: CurrentRequestedProcedureEvidenceSequence
    when: >-
      has_value(top.IdenticalDocumentsSequence) and this != top.StudyInstanceUID and
      any(x.StudyInstanceUID == top.StudyInstanceUID for x in
      top.CurrentRequestedProcedureEvidenceSequence)
    require: any(x.StudyInstanceUID == this for x in top.IdenticalDocumentsSequence)

  - id: values-disagree
    message: a duplicate must have a SOPInstanceUID of its own
    section: PS3.3 C.17.2.2
    keyword: ReferencedSOPInstanceUID
    tables: [sr_document_general, key_object_document, encapsulated_document]
    within: [IdenticalDocumentsSequence, ReferencedSeriesSequence, ReferencedSOPSequence]
    require: this != top.SOPInstanceUID

  - id: value-fixed
    message: the MAC must be computed in explicit VR and little endian
    section: PS3.3 Table C.17-3a
    keyword: MACCalculationTransferSyntaxUID
    tables: hierarchical_series_reference
    within: [ReferencedSOPSequence, ReferencedSOPInstanceMACSequence]
    require: not this in ("1.2.840.10008.1.2", "1.2.840.10008.1.2.2")

  - id: values-disagree
    message: a verifying observer must not be an attestor too
    section: PS3.3 C.17.2.5
    keyword: PersonIdentificationCodeSequence
    tables: sr_document_general
    within: ParticipantSequence
    when: ParticipationType == "ATTEST" and has_value(this)
    require: >-
      not any(x.VerifyingObserverIdentificationCodeSequence[1].CodeValue ==
      item.PersonIdentificationCodeSequence[1].CodeValue and
      x.VerifyingObserverIdentificationCodeSequence[1].CodingSchemeDesignator ==
      item.PersonIdentificationCodeSequence[1].CodingSchemeDesignator for x in
      top.VerifyingObserverSequence)

  - id: implied-value
    message: an attestor has the name of a verifying observer
    section: PS3.3 C.17.2.5
    note: A warning, since two people may have one name, as after de-identification.
    severity: warning
    keyword: PersonName
    tables: sr_document_general
    within: ParticipantSequence
    when: >-
      ParticipationType == "ATTEST" and not (has_value(PersonIdentificationCodeSequence) and
      all(has_value(x.VerifyingObserverIdentificationCodeSequence) for x in
      top.VerifyingObserverSequence))
    require: not any(x.VerifyingObserverName == this for x in top.VerifyingObserverSequence)

  - id: value-form
    message: TextValue must hold no tab or form feed
    section: PS3.3 Table C.17-5
    keyword: TextValue
    tables: document_content
    when: has_value(this)
    require: not matches(this, r".*[\t\v\f].*")

  - id: implied-value
    message: TextValue ends a line with CR or LF alone
    section: PS3.3 Table C.17-5
    note: A warning, since the text allows both characters and only describes them as a pair.
    severity: warning
    keyword: TextValue
    tables: document_content
    when: has_value(this)
    require: not matches(this, r".*(\r(?!\n)|(?<!\r)\n).*")

  - id: value-range
    message: RationalDenominatorValue must not be 0
    section: PS3.3 Table C.18.1-1
    keyword: RationalDenominatorValue
    tables: numeric_measurement
    within: MeasuredValueSequence
    require: not this == 0

  - id: values-disagree
    message: FloatingPointValue is not the number in NumericValue
    section: PS3.3 Table C.18.1-1
    note: NumericValue may be rounded to a whole number.
    keyword: FloatingPointValue
    tables: numeric_measurement
    within: MeasuredValueSequence
    require: abs(this - NumericValue) <= 0.5 + 0.01 * abs(NumericValue)

  - id: values-disagree
    message: the fraction is not the number in NumericValue
    section: PS3.3 Table C.18.1-1
    note: NumericValue may be rounded to a whole number.
    keyword: RationalNumeratorValue
    tables: numeric_measurement
    within: MeasuredValueSequence
    when: RationalDenominatorValue > 0
    require: abs(this / RationalDenominatorValue - NumericValue) <= 0.5 + 0.01 * abs(NumericValue)

  - id: value-range
    message: frames are numbered from 1
    section: PS3.3 Table C.18.4-1
    keyword: ReferencedFrameNumber
    tables: image_reference
    within: ReferencedSOPSequence
    when: has_value(this)
    require: lowest(this) >= 1

  - id: value-range
    message: an icon must have at most 128 Rows
    section: PS3.3 Table C.18.4-1
    keyword: Rows
    tables: image_reference
    within: [ReferencedSOPSequence, IconImageSequence]
    require: not this > 128

  - id: value-range
    message: an icon must have at most 128 Columns
    section: PS3.3 Table C.18.4-1
    keyword: Columns
    tables: image_reference
    within: [ReferencedSOPSequence, IconImageSequence]
    require: not this > 128

  - id: value-range
    message: multiplex groups are numbered from 1
    section: PS3.3 C.18.5.1.1
    keyword: ReferencedWaveformChannels
    tables: waveform_reference
    within: ReferencedSOPSequence
    when: has_value(this)
    require: all(value_at(this, i) >= 1 for i in positions(this) if i % 2 == 1)

  - id: value-range
    message: coordinates in an image must not be negative
    section: PS3.3 Table C.18.6-1
    keyword: GraphicData
    tables: spatial_coordinates
    when: has_value(this)
    require: lowest(this) > -0.01

  - id: graphic-points
    message: a POLYLINE needs at least two points
    section: PS3.3 C.18.6.1.2
    keyword: GraphicData
    tables: spatial_coordinates
    when: item.GraphicType == "POLYLINE"
    require: count(this) != 2

  - id: implied-count
    message: a MULTIPOINT has only one point
    section: PS3.3 C.18.6.1.2
    severity: warning
    keyword: GraphicData
    tables: spatial_coordinates
    when: item.GraphicType == "MULTIPOINT"
    require: count(this) != 2

  - id: graphic-points
    message: a POLYLINE needs at least two points
    section: PS3.3 C.18.9.1.2
    keyword: GraphicData
    tables: three_d_spatial_coordinates
    when: item.GraphicType == "POLYLINE"
    require: count(this) != 3

  - id: implied-count
    message: a MULTIPOINT has only one point
    section: PS3.3 C.18.9.1.2
    severity: warning
    keyword: GraphicData
    tables: three_d_spatial_coordinates
    when: item.GraphicType == "MULTIPOINT"
    require: count(this) != 3

  - id: geometry
    message: a POLYGON must end at its first point
    section: PS3.3 C.18.9.1.2
    keyword: GraphicData
    tables: three_d_spatial_coordinates
    when: item.GraphicType == "POLYGON" and has_value(this) and count(this) % 3 == 0
    require: >-
      abs(this[1] - value_at(this, count(this) - 2)) + abs(this[2] - value_at(this, count(this) -
      1)) + abs(this[3] - value_at(this, count(this))) <= 0.0001

  - id: geometry
    message: the points of a POLYGON must lie in one plane
    section: PS3.3 C.18.9.1.2
    keyword: GraphicData
    tables: three_d_spatial_coordinates
    when: item.GraphicType == "POLYGON" and has_value(this) and count(this) % 3 == 0
    require: off_plane(this) <= 1

  - id: implied-geometry
    message: the points of a POLYGON are a little off one plane
    section: PS3.3 C.18.9.1.2
    severity: warning
    keyword: GraphicData
    tables: three_d_spatial_coordinates
    when: >-
      item.GraphicType == "POLYGON" and has_value(this) and count(this) % 3 == 0 and off_plane(this)
      <= 1
    require: off_plane(this) <= 0.2

  - id: geometry
    message: the axes of an ELLIPSE must have one center
    section: PS3.3 C.18.6.1.2
    note: Angles and lengths are not judged, since the pixels may not be square.
    keyword: GraphicData
    tables: spatial_coordinates
    let:
      major: sqrt(power(this[3] - this[1], 2) + power(this[4] - this[2], 2))
      minor: sqrt(power(this[7] - this[5], 2) + power(this[8] - this[6], 2))
    when: item.GraphicType == "ELLIPSE" and count(this) == 8
    require: >-
      abs(this[1] + this[3] - this[5] - this[7]) + abs(this[2] + this[4] - this[6] - this[8]) <= 0.1
      * (major + minor) + 4

  - id: geometry
    message: the axes of an ELLIPSE must cross at right angles in one center
    section: PS3.3 C.18.9.1.2
    keyword: GraphicData
    tables: three_d_spatial_coordinates
    let:
      major: >-
        sqrt(power(this[4] - this[1], 2) + power(this[5] - this[2], 2) + power(this[6] - this[3],
        2))
      minor: >-
        sqrt(power(this[10] - this[7], 2) + power(this[11] - this[8], 2) + power(this[12] - this[9],
        2))
    when: item.GraphicType == "ELLIPSE" and count(this) == 12
    require: >-
      abs(this[1] + this[4] - this[7] - this[10]) + abs(this[2] + this[5] - this[8] - this[11]) +
      abs(this[3] + this[6] - this[9] - this[12]) <= 0.1 * (major + minor) + 0.001 and abs((this[4]
      - this[1]) * (this[10] - this[7]) + (this[5] - this[2]) * (this[11] - this[8]) + (this[6] -
      this[3]) * (this[12] - this[9])) <= 0.1 * major * minor

  - id: geometry
    message: an ELLIPSE must give its major axis first
    section: PS3.3 C.18.9.1.2
    keyword: GraphicData
    tables: three_d_spatial_coordinates
    let:
      major: >-
        sqrt(power(this[4] - this[1], 2) + power(this[5] - this[2], 2) + power(this[6] - this[3],
        2))
      minor: >-
        sqrt(power(this[10] - this[7], 2) + power(this[11] - this[8], 2) + power(this[12] - this[9],
        2))
    when: item.GraphicType == "ELLIPSE" and count(this) == 12
    require: minor <= 1.1 * major

  - id: geometry
    message: the axes of an ELLIPSOID must cross at right angles in one center
    section: PS3.3 C.18.9.1.2
    keyword: GraphicData
    tables: three_d_spatial_coordinates
    let:
      axis_a: >-
        sqrt(power(this[4] - this[1], 2) + power(this[5] - this[2], 2) + power(this[6] - this[3],
        2))
      axis_b: >-
        sqrt(power(this[10] - this[7], 2) + power(this[11] - this[8], 2) + power(this[12] - this[9],
        2))
      axis_c: >-
        sqrt(power(this[16] - this[13], 2) + power(this[17] - this[14], 2) + power(this[18] -
        this[15], 2))
    when: item.GraphicType == "ELLIPSOID" and count(this) == 18
    require: >-
      abs(this[1] + this[4] - this[7] - this[10]) + abs(this[2] + this[5] - this[8] - this[11]) +
      abs(this[3] + this[6] - this[9] - this[12]) <= 0.1 * (axis_a + axis_b + axis_c) + 0.001 and
      abs(this[1] + this[4] - this[13] - this[16]) + abs(this[2] + this[5] - this[14] - this[17]) +
      abs(this[3] + this[6] - this[15] - this[18]) <= 0.1 * (axis_a + axis_b + axis_c) + 0.001 and
      abs((this[4] - this[1]) * (this[10] - this[7]) + (this[5] - this[2]) * (this[11] - this[8]) +
      (this[6] - this[3]) * (this[12] - this[9])) <= 0.1 * axis_a * axis_b and abs((this[4] -
      this[1]) * (this[16] - this[13]) + (this[5] - this[2]) * (this[17] - this[14]) + (this[6] -
      this[3]) * (this[18] - this[15])) <= 0.1 * axis_a * axis_c and abs((this[10] - this[7]) *
      (this[16] - this[13]) + (this[11] - this[8]) * (this[17] - this[14]) + (this[12] - this[9]) *
      (this[18] - this[15])) <= 0.1 * axis_b * axis_c

  - id: value-count
    message: POINT, BEGIN and END take one point in time
    section: PS3.3 C.18.7.1.1
    keyword: TemporalRangeType
    tables: temporal_coordinates
    let:
      points: >-
        count(ReferencedSamplePositions) + count(ReferencedTimeOffsets) + count(ReferencedDateTime)
    when: this in ("POINT", "BEGIN", "END") and points > 0
    require: points == 1

  - id: value-count
    message: a SEGMENT takes two points in time
    section: PS3.3 C.18.7.1.1
    keyword: TemporalRangeType
    tables: temporal_coordinates
    let:
      points: >-
        count(ReferencedSamplePositions) + count(ReferencedTimeOffsets) + count(ReferencedDateTime)
    when: this == "SEGMENT" and points > 0
    require: points == 2

  - id: value-count
    message: a MULTISEGMENT takes pairs of points in time
    section: PS3.3 C.18.7.1.1
    keyword: TemporalRangeType
    tables: temporal_coordinates
    let:
      points: >-
        count(ReferencedSamplePositions) + count(ReferencedTimeOffsets) + count(ReferencedDateTime)
    when: this == "MULTISEGMENT" and points > 0
    require: points % 2 == 0

  - id: implied-count
    message: a MULTIPOINT has only one point in time
    section: PS3.3 C.18.7.1.1
    severity: warning
    keyword: TemporalRangeType
    tables: temporal_coordinates
    let:
      points: >-
        count(ReferencedSamplePositions) + count(ReferencedTimeOffsets) + count(ReferencedDateTime)
    when: this == "MULTIPOINT" and points > 0
    require: points > 1

  - id: value-range
    message: samples are numbered from 1
    section: PS3.3 Table C.18.7-1
    keyword: ReferencedSamplePositions
    tables: temporal_coordinates
    when: has_value(this)
    require: lowest(this) >= 1

  - id: value-form
    message: a TemplateIdentifier of DCMR is a number, with no TID or 0 before it
    section: PS3.3 C.18.8.1.2
    note: PS3.16 has templates such as 10003A.
    keyword: TemplateIdentifier
    tables: container
    within: ContentTemplateSequence
    when: MappingResource == "DCMR"
    require: matches(this, r"[1-9][0-9]*[A-Z]?")

  - id: value-order
    message: the items must be sorted by TableRowNumber
    section: PS3.3 Table C.18.10-1
    keyword: TableRowNumber
    tables: table_content_item
    within: [TabulatedValuesSequence, TableRowDefinitionSequence]
    require: this >= previous.TableRowNumber

  - id: value-range
    message: TableRowNumber must be from 1 to NumberOfTableRows
    section: PS3.3 Table C.18.10-1
    keyword: TableRowNumber
    tables: table_content_item
    within: [TabulatedValuesSequence, TableRowDefinitionSequence]
    when: has_value(this)
    require: this >= 1 and this <= parent.NumberOfTableRows

  - id: value-range
    message: TableRowNumber must be from 1 to NumberOfTableRows
    section: PS3.3 Table C.18.10-1
    keyword: TableRowNumber
    tables: table_content_item
    within: [TabulatedValuesSequence, CellValuesSequence]
    when: has_value(this)
    require: this >= 1 and this <= parent.NumberOfTableRows

  - id: value-order
    message: the items must be sorted by TableColumnNumber
    section: PS3.3 Table C.18.10-1
    keyword: TableColumnNumber
    tables: table_content_item
    within: [TabulatedValuesSequence, TableColumnDefinitionSequence]
    require: this >= previous.TableColumnNumber

  - id: value-range
    message: TableColumnNumber must be from 1 to NumberOfTableColumns
    section: PS3.3 Table C.18.10-1
    keyword: TableColumnNumber
    tables: table_content_item
    within: [TabulatedValuesSequence, TableColumnDefinitionSequence]
    when: has_value(this)
    require: this >= 1 and this <= parent.NumberOfTableColumns

  - id: value-range
    message: TableColumnNumber must be from 1 to NumberOfTableColumns
    section: PS3.3 Table C.18.10-1
    keyword: TableColumnNumber
    tables: table_content_item
    within: [TabulatedValuesSequence, CellValuesSequence]
    when: has_value(this)
    require: this >= 1 and this <= parent.NumberOfTableColumns

  - id: value-order
    message: the cells must be sorted by row
    section: PS3.3 Table C.18.10-1
    keyword: TableRowNumber
    tables: table_content_item
    within: [TabulatedValuesSequence, CellValuesSequence]
    require: this >= previous.TableRowNumber

  - id: value-order
    message: the cells of a row, or whole columns, must be sorted by column
    section: PS3.3 Table C.18.10-1
    keyword: TableColumnNumber
    tables: table_content_item
    within: [TabulatedValuesSequence, CellValuesSequence]
    when: >-
      item.TableRowNumber == previous.TableRowNumber or (absent(item.TableRowNumber) and
      absent(previous.TableRowNumber))
    require: this > previous.TableColumnNumber

  - id: value-count
    message: one cell must have one value, and has {cells}
    section: PS3.3 C.18.10.1.2
    keyword: SelectorAttributeVR
    tables: table_content_item
    within: [TabulatedValuesSequence, CellValuesSequence]
    let:
      cells: >-
        count(item.SelectorDSValue) + count(item.SelectorDTValue) + count(item.SelectorFDValue) +
        count(item.SelectorFLValue) + count(item.SelectorISValue) + count(item.SelectorSLValue) +
        count(item.SelectorSSValue) + count(item.SelectorSVValue) + count(item.SelectorUCValue) +
        count(item.SelectorULValue) + count(item.SelectorUSValue) + count(item.SelectorUVValue) +
        count(item.ConceptCodeSequence)
    when: present(item.TableRowNumber) and present(item.TableColumnNumber) and cells > 0
    require: cells == 1

  - id: value-count
    message: a whole column must have a value for each row, and has {cells}
    section: PS3.3 C.18.10.1.2
    keyword: SelectorAttributeVR
    tables: table_content_item
    within: [TabulatedValuesSequence, CellValuesSequence]
    let:
      cells: >-
        count(item.SelectorDSValue) + count(item.SelectorDTValue) + count(item.SelectorFDValue) +
        count(item.SelectorFLValue) + count(item.SelectorISValue) + count(item.SelectorSLValue) +
        count(item.SelectorSSValue) + count(item.SelectorSVValue) + count(item.SelectorUCValue) +
        count(item.SelectorULValue) + count(item.SelectorUSValue) + count(item.SelectorUVValue) +
        count(item.ConceptCodeSequence)
    when: absent(item.TableRowNumber) and present(item.TableColumnNumber) and cells > 0
    require: cells == parent.NumberOfTableRows

  - id: value-count
    message: a whole row must have a value for each column, and has {cells}
    section: PS3.3 C.18.10.1.2
    keyword: SelectorAttributeVR
    tables: table_content_item
    within: [TabulatedValuesSequence, CellValuesSequence]
    let:
      cells: >-
        count(item.SelectorDSValue) + count(item.SelectorDTValue) + count(item.SelectorFDValue) +
        count(item.SelectorFLValue) + count(item.SelectorISValue) + count(item.SelectorSLValue) +
        count(item.SelectorSSValue) + count(item.SelectorSVValue) + count(item.SelectorUCValue) +
        count(item.SelectorULValue) + count(item.SelectorUSValue) + count(item.SelectorUVValue) +
        count(item.ConceptCodeSequence)
    when: present(item.TableRowNumber) and absent(item.TableColumnNumber) and cells > 0
    require: cells == parent.NumberOfTableColumns

  - id: item-reference
    message: the tree has no content item at this position
    section: PS3.3 Table C.18.10-1
    keyword: ReferencedContentItemIdentifier
    tables: table_content_item
    within: [TabulatedValuesSequence, CellValuesSequence]
    when: has_value(this)
    require: content_found(this)

  - id: value-form
    message: a TemplateIdentifier of DCMR is a number, with no TID or 0 before it
    section: PS3.3 C.18.8.1.2
    note: PS3.16 has templates such as 10003A.
    keyword: TemplateIdentifier
    tables: encapsulated_document
    within: ContentTemplateSequence
    when: MappingResource == "DCMR"
    require: matches(this, r"[1-9][0-9]*[A-Z]?")
