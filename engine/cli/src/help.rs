//! Help and usage errors in the user's language. Commands write both with [`both!`]; this picks one.

use crate::{console, status::Status};
use anyhow::Result;
use clap::{
    Arg, ArgAction, Command, Parser,
    builder::StyledStr,
    error::{ContextKind, ErrorKind},
};
use dodome_api::{Lang, Text};
use std::{env, ffi::OsString};

/// The values of `--lang`.
pub const LANGUAGES: [&str; 2] = ["ja", "en"];

/// A text for clap in Japanese and English.
macro_rules! both {
    ($ja:literal, $en:literal) => {
        concat!($ja, "␟", $en)
    };
}

pub(crate) use both;

/// The last `--lang` among `arguments`, or else that of the environment. It is taken out, since `help` would refuse it.
pub fn language(arguments: &mut Vec<OsString>) -> Lang {
    let mut stated = env::var("DODOME_LANG").unwrap_or_default().to_lowercase();
    let word = |arguments: &[OsString], index: usize| Some(arguments.get(index)?.to_string_lossy().to_lowercase());
    let mut index = 1;
    while let Some(option) = word(arguments, index).filter(|option| option != "--") {
        let (value, count) = match option.as_str() {
            "--lang" => (word(arguments, index + 1), 2),
            other => (other.strip_prefix("--lang=").map(str::to_owned), 1),
        };
        match value.filter(|value| LANGUAGES.contains(&value.as_str())) {
            Some(value) => {
                stated = value;
                arguments.drain(index..index + count);
            }
            None => index += 1,
        }
    }
    if stated.starts_with("en") { Lang::En } else { Lang::Ja }
}

pub fn parse<Cli: Parser>(arguments: &[OsString], lang: Lang) -> Result<Cli, clap::Error> {
    Cli::from_arg_matches(&command::<Cli>(lang).try_get_matches_from(arguments)?)
}

/// The whole tree of commands in one language.
pub fn command<Cli: Parser>(lang: Lang) -> Command {
    let version = Arg::new("version").short('V').long("version").action(ArgAction::Version).display_order(999);
    let version = version.help(both!("版を表示する", "Print the version"));
    let mut command = localized(Cli::command().disable_version_flag(true).arg(version), lang);
    command.build();
    command.mut_subcommand("help", |help| help.about(lang.pick("コマンドの使い方を表示する", "Print a command's help")))
}

fn localized(command: Command, lang: Lang) -> Command {
    let pick = |text: Option<&StyledStr>| {
        let text = text.map(ToString::to_string).unwrap_or_default();
        text.split_once('␟').map_or(&*text, |(ja, en)| lang.pick(ja, en)).to_owned()
    };
    let (about, after) = (pick(command.get_about()), pick(command.get_after_help()));
    let help = Arg::new("help").short('h').long("help").action(ArgAction::Help).display_order(998);
    let usage = console::paint(console::STRONG.underline(), lang.pick("使い方:", "Usage:"));
    let command = command.disable_help_flag(true).arg(help.help(both!("使い方を表示する", "Print help")));
    let command = if after.is_empty() { command } else { command.after_help(after) };
    command
        .about(about)
        .help_template(format!("{{about}}\n\n{usage} {{usage}}\n\n{{all-args}}{{after-help}}"))
        .subcommand_help_heading(lang.pick("コマンド", "Commands"))
        .mut_args(|argument| {
            let choices: Vec<_> = argument.get_possible_values().iter().map(|it| it.get_name().to_owned()).collect();
            let mut help = pick(argument.get_help());
            if !choices.is_empty() && argument.get_action().takes_values() {
                help += &format!(" [{}]", choices.join(", "));
            }
            let heading =
                if argument.is_positional() { ["引数", "Arguments"] } else { ["オプション", "Options"] };
            let hides = argument.get_action().takes_values();
            let argument = argument.help(help).help_heading(lang.pick(heading[0], heading[1]));
            argument.hide_possible_values(hides).hide_default_value(hides && lang == Lang::Ja)
        })
        .mut_subcommands(|subcommand| localized(subcommand, lang))
}

/// Prints the help that was asked for, or what is wrong with the command line.
pub fn explain(error: &clap::Error, lang: Lang) -> Result<Status> {
    let rendered = error.render().ansi().to_string();
    if !error.use_stderr() {
        return console::print(&rendered).map(|()| Status::Ok);
    }
    match japanese(error).filter(|_| lang == Lang::Ja) {
        Some(message) => {
            console::complain(&Text::same(message), lang);
            let usage =
                error.get(ContextKind::Usage).map(|usage| usage.to_string().replace("Usage:", "使い方:") + "\n");
            console::remark(&format!("\n{}詳しくは --help を見てください\n", usage.unwrap_or_default()));
        }
        None => console::remark(&rendered),
    }
    Ok(Status::BadInput)
}

fn japanese(error: &clap::Error) -> Option<String> {
    let part = |kind| error.get(kind).map(ToString::to_string).filter(|part| !part.is_empty());
    let argument = part(ContextKind::InvalidArg).unwrap_or_default();
    let message = match (error.kind(), part(ContextKind::InvalidValue)) {
        (ErrorKind::InvalidSubcommand, _) => format!("コマンド {} はありません", part(ContextKind::InvalidSubcommand)?),
        (ErrorKind::MissingSubcommand, _) => "コマンドを指定してください".to_owned(),
        (ErrorKind::UnknownArgument, _) => format!("{argument} は指定できません"),
        (ErrorKind::MissingRequiredArgument, _) => format!("{argument} を指定してください"),
        (ErrorKind::InvalidValue, None) => format!("{argument} に値がありません"),
        (ErrorKind::InvalidValue | ErrorKind::ValueValidation | ErrorKind::TooManyValues, Some(value)) => {
            format!("{argument} に {value} は指定できません")
        }
        (ErrorKind::ArgumentConflict, _) => match part(ContextKind::PriorArg)? {
            prior if prior == argument => format!("{argument} は一度だけ指定できます"),
            prior => format!("{argument} と {prior} は同時に指定できません"),
        },
        _ => return None,
    };
    let near = [ContextKind::SuggestedSubcommand, ContextKind::SuggestedArg, ContextKind::SuggestedValue];
    let cure = (near.into_iter().find_map(part).map(|near| format!("。{near} の誤りではありませんか")))
        .or_else(|| part(ContextKind::ValidValue).map(|valid| format!("。{valid} から選んでください")))
        .or_else(|| std::error::Error::source(error).map(|cause| format!("（{cause}）")));
    Some(message + &cure.unwrap_or_default())
}

#[cfg(test)]
mod tests {
    use super::*;
    use clap::CommandFactory;

    #[test]
    fn every_command_and_argument_has_help_in_both_languages() {
        let mut waiting = vec![crate::Cli::command()];
        while let Some(command) = waiting.pop() {
            let arguments = command.get_arguments().map(|argument| (argument.get_id().as_str(), argument.get_help()));
            for (name, help) in arguments.chain([("about", command.get_about())]) {
                let is_both = help.is_some_and(|help| help.to_string().contains('␟'));
                assert!(is_both, "{name} of {} needs both!()", command.get_name());
            }
            waiting.extend(command.get_subcommands().cloned());
        }
        command::<crate::Cli>(Lang::Ja).debug_assert();
    }
}
