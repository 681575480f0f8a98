//! The kinds of tokens and nodes, and the spelling of keywords and delimiters.

macro_rules! kinds {
    (
        tokens { $($(#[$token_doc:meta])* $token:ident,)* }
        delimiters { $($delimiter:ident $symbol:literal,)* }
        keywords { $($keyword:ident $word:literal,)* }
        nodes { $($(#[$node_doc:meta])* $node:ident,)* }
    ) => {
        /// The kind of a token or node. Each node kind but `Error` has a type in [`crate::ast`].
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[repr(u16)]
        pub enum SyntaxKind {
            $($(#[$token_doc])* $token,)*
            $($delimiter,)*
            $($keyword,)*
            $($(#[$node_doc])* $node,)*
        }

        impl SyntaxKind {
            const ALL: &[Self] =
                &[$(Self::$token,)* $(Self::$delimiter,)* $(Self::$keyword,)* $(Self::$node,)*];

            /// Every keyword, contextual or not.
            pub const KEYWORDS: &[Self] = &[$(Self::$keyword,)*];

            /// The spelling of a keyword or a delimiter.
            pub const fn text(self) -> Option<&'static str> {
                match self {
                    $(Self::$delimiter => Some($symbol),)*
                    $(Self::$keyword => Some($word),)*
                    _ => None,
                }
            }
        }
    };
}

kinds! {
    tokens {
        Whitespace,
        /// From `--` to the end of the line, without the line break.
        LineComment,
        BlockComment,
        /// A line that starts with a grave accent, or a whole protected envelope.
        ToolDirective,
        /// A basic or an extended identifier.
        Identifier,
        IntegerLiteral,
        RealLiteral,
        CharacterLiteral,
        StringLiteral,
        BitStringLiteral,
        /// Characters that start no token.
        Unknown,
        /// The end of the text; it is never in a tree.
        Eof,
    }
    delimiters {
        Ampersand "&", Tick "'", LParen "(", RParen ")", Star "*", Plus "+", Comma ",", Minus "-",
        Dot ".", Slash "/", Colon ":", Semicolon ";", Less "<", Eq "=", Greater ">", Bar "|",
        LBracket "[", RBracket "]", Question "?", At "@", Caret "^", LBrace "{", RBrace "}",
        Arrow "=>", StarStar "**", ColonEq ":=", NotEq "/=", GreaterEq ">=", LessEq "<=", Box "<>",
        EqEq "==", Condition "??", MatchEq "?=", MatchNotEq "?/=", MatchLess "?<",
        MatchLessEq "?<=", MatchGreater "?>", MatchGreaterEq "?>=", LessLess "<<",
        GreaterGreater ">>",
    }
    keywords {
        // Reserved by VHDL-93.
        AbsKw "abs", AccessKw "access", AfterKw "after", AliasKw "alias", AllKw "all", AndKw "and",
        ArchitectureKw "architecture", ArrayKw "array", AssertKw "assert", AttributeKw "attribute",
        BeginKw "begin", BlockKw "block", BodyKw "body", BufferKw "buffer", BusKw "bus",
        CaseKw "case", ComponentKw "component", ConfigurationKw "configuration",
        ConstantKw "constant", DisconnectKw "disconnect", DowntoKw "downto", ElseKw "else",
        ElsifKw "elsif", EndKw "end", EntityKw "entity", ExitKw "exit", FileKw "file", ForKw "for",
        FunctionKw "function", GenerateKw "generate", GenericKw "generic", GroupKw "group",
        GuardedKw "guarded", IfKw "if", ImpureKw "impure", InKw "in", InertialKw "inertial",
        InoutKw "inout", IsKw "is", LabelKw "label", LibraryKw "library", LinkageKw "linkage",
        LiteralKw "literal", LoopKw "loop", MapKw "map", ModKw "mod", NandKw "nand", NewKw "new",
        NextKw "next", NorKw "nor", NotKw "not", NullKw "null", OfKw "of", OnKw "on", OpenKw "open",
        OrKw "or", OthersKw "others", OutKw "out", PackageKw "package", PortKw "port",
        PostponedKw "postponed", ProcedureKw "procedure", ProcessKw "process", PureKw "pure",
        RangeKw "range", RecordKw "record", RegisterKw "register", RejectKw "reject", RemKw "rem",
        ReportKw "report", ReturnKw "return", RolKw "rol", RorKw "ror", SelectKw "select",
        SeverityKw "severity", SharedKw "shared", SignalKw "signal", SlaKw "sla", SllKw "sll",
        SraKw "sra", SrlKw "srl", SubtypeKw "subtype", ThenKw "then", ToKw "to",
        TransportKw "transport", TypeKw "type", UnaffectedKw "unaffected", UnitsKw "units",
        UntilKw "until", UseKw "use", VariableKw "variable", WaitKw "wait", WhenKw "when",
        WhileKw "while", WithKw "with", XnorKw "xnor", XorKw "xor",
        // The rest are lexed as identifiers, and are keywords only where they act as such.
        // Reserved by VHDL-2008.
        AssumeKw "assume", AssumeGuaranteeKw "assume_guarantee", ContextKw "context",
        CoverKw "cover", DefaultKw "default", FairnessKw "fairness", ForceKw "force",
        ParameterKw "parameter", PropertyKw "property", ProtectedKw "protected",
        ReleaseKw "release", RestrictKw "restrict", RestrictGuaranteeKw "restrict_guarantee",
        SequenceKw "sequence", StrongKw "strong", VmodeKw "vmode", VpropKw "vprop", VunitKw "vunit",
        // Reserved by IEEE 1076.1.
        AcrossKw "across", BreakKw "break", LimitKw "limit", NatureKw "nature", NoiseKw "noise",
        ProceduralKw "procedural", QuantityKw "quantity", ReferenceKw "reference",
        SpectrumKw "spectrum", SubnatureKw "subnature", TerminalKw "terminal", ThroughKw "through",
        ToleranceKw "tolerance",
        // Wires and declared dimensions.
        DimensionKw "dimension", UnitKw "unit", WireKw "wire",
    }
    nodes {
        /// Tokens that the parser skipped.
        Error,
        SourceFile, DesignUnit, LibraryClause, UseClause, ContextReference, ContextDeclaration,
        EntityDeclaration, ArchitectureBody, PackageDeclaration, PackageBody, PackageInstantiation,
        PslUnit, ConfigurationDeclaration, BlockConfiguration, ComponentConfiguration,
        ConfigurationSpecification, NameList, BindingIndication, EntityAspect, GenericMap, PortMap,
        WireConfiguration, ConversionSpecification, WireObjectSpecification, DeclaredName, EndName,
        ObjectDeclaration, FileOpenInformation, SpectrumAspect, NoiseAspect,
        BranchQuantityDeclaration, BranchAspect, SubprogramSpecification, SubprogramDeclaration,
        SubprogramBody, SubprogramInstantiation, AliasDeclaration, ComponentDeclaration,
        AttributeDeclaration, AttributeSpecification, EntityDesignator, EntityClass,
        DisconnectionSpecification, StepLimitSpecification, GroupTemplateDeclaration,
        GroupDeclaration, DimensionDeclaration, UnitDeclaration, PslDeclaration, GenericClause,
        PortClause, InterfaceList, InterfaceObject, InterfaceType, InterfaceSubprogram,
        InterfacePackage, TypeDeclaration, SubtypeDeclaration, NatureDeclaration,
        SubnatureDeclaration, ScalarNatureDefinition, EnumerationDefinition, RangeDefinition,
        PhysicalDefinition, PhysicalUnit, ArrayDefinition, UnboundedIndex, RecordDefinition,
        ElementDeclaration, AccessDefinition, FileDefinition, ProtectedDefinition, ProtectedBody,
        SubtypeIndication, ResolutionIndication, ArrayResolution, RecordResolution,
        ElementResolution, RangeConstraint, IndexConstraint, RecordConstraint, ElementConstraint,
        DimensionAnnotation, ToleranceAspect, NatureTolerance, Range, SimpleName, SelectedName,
        CallName, AttributeName, ExternalName, ExternalPath, PathElement, Signature, Literal,
        PhysicalLiteral, UnitPrefix, BinaryExpr, UnaryExpr, ParenExpr, Aggregate,
        ElementAssociation, Choices, Others, QualifiedExpr, Allocator, AssociationList, Association,
        Formal, Open, ViewMode, Label, WaitStatement, AssertStatement, ReportStatement,
        SignalAssignment, SelectedSignalAssignment, DelayMechanism, ConditionalWaveform,
        SelectedWaveform, Waveform, WaveformElement, VariableAssignment, SelectedVariableAssignment,
        ForceAssignment, SelectedForceAssignment, ReleaseAssignment, ConditionalValue,
        SelectedValue, ProcedureCall, IfStatement, IfBranch, CaseStatement, CaseAlternative,
        LoopStatement, ParameterSpecification, NextStatement, ExitStatement, ReturnStatement,
        NullStatement, BreakStatement, BreakElement, BreakSelector, ProcessStatement,
        BlockStatement, Instantiation, ForGenerate, IfGenerate, GenerateBranch, CaseGenerate,
        GenerateAlternative, PslDirective, SimpleSimultaneous, SimultaneousIf, SimultaneousBranch,
        SimultaneousCase, SimultaneousAlternative, SimultaneousProcedural,
    }
}

impl SyntaxKind {
    /// White space, a comment or a tool directive.
    pub fn is_trivia(self) -> bool {
        self <= Self::ToolDirective
    }

    pub fn is_comment(self) -> bool {
        matches!(self, Self::LineComment | Self::BlockComment)
    }

    pub fn is_keyword(self) -> bool {
        (Self::AbsKw..=Self::WireKw).contains(&self)
    }

    /// A keyword of VHDL-93, which can never be a name.
    pub fn is_reserved(self) -> bool {
        (Self::AbsKw..=Self::XorKw).contains(&self)
    }
}

impl From<SyntaxKind> for rowan::SyntaxKind {
    fn from(kind: SyntaxKind) -> Self {
        Self(kind as u16)
    }
}

impl From<rowan::SyntaxKind> for SyntaxKind {
    fn from(raw: rowan::SyntaxKind) -> Self {
        Self::ALL.get(usize::from(raw.0)).copied().unwrap_or(Self::Error)
    }
}
